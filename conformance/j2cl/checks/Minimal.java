package checks;

import jsinterop.annotations.JsType;

/** Uses so little that nearly all of the runtime must drop out of its bundle. */
@JsType
public final class Minimal {
    private Minimal() {}

    public static double wave(int seed) {
        long mixed = seed * 0x9e3779b97f4a7c15L;
        return StrictMath.sin(mixed >>> 11);
    }
}
