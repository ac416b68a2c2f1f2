/* global goog */
goog.module("checks.minimal");

const Minimal = goog.require("checks.Minimal");

goog.exportSymbol("harness", Minimal.wave);
