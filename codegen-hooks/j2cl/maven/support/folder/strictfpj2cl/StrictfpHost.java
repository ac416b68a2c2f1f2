package strictfpj2cl;

import jsinterop.annotations.JsMethod;

/** The operands of arithmetic pass through a function that Closure must leave in place: see StrictfpHost.native.js. */
public final class StrictfpHost {
    private StrictfpHost() {}

    @JsMethod
    public static native double opaque(double value);

    @JsMethod
    public static native float opaqueFloat(float value);

    @SuppressWarnings("unchecked")
    public static <T> T cast(Object value) {
        return (T) value;
    }
}
