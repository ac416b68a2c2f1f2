package strictfpj2cl;

import javaemul.internal.annotations.UncheckedCast;
import jsinterop.annotations.JsMethod;
import jsinterop.annotations.JsPackage;

/** The operands of arithmetic pass through a function that Closure knows only as an extern. Our last task removes the calls. */
public final class StrictfpHost {
    private StrictfpHost() {}

    @JsMethod(namespace = JsPackage.GLOBAL, name = "$strictfpOpaque")
    public static native double opaque(double value);

    @JsMethod(namespace = JsPackage.GLOBAL, name = "$strictfpOpaque")
    public static native float opaqueFloat(float value);

    @UncheckedCast
    @SuppressWarnings("unchecked")
    public static <T> T cast(Object value) {
        return (T) value;
    }
}
