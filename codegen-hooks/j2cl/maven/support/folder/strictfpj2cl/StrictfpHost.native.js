/* global StrictfpHost */

/**
 * @noinline
 * @param {number} value
 * @return {number}
 */
function $strictfpOpaque(value) {
  return value;
}

/** @const */
StrictfpHost.opaque = $strictfpOpaque;

/** @const */
StrictfpHost.opaqueFloat = $strictfpOpaque;
