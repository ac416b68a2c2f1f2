package oracle;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Builds inputs, and writes inputs and results in the syntax of docs/vectors.md. */
final class Values {
    private static final char[] HEX = "0123456789abcdef".toCharArray();

    private final Catalog catalog;
    private final Consumer<String> declarations;
    private final Map<String, Form> declared = new HashMap<>();

    /** @param declarations takes the line that declares a form, before the first case that uses it */
    Values(Catalog catalog, Consumer<String> declarations) {
        this.catalog = catalog;
        this.declarations = declarations;
    }

    /** Writes an input and returns a fresh object for it, so that no call can change a suite's own copy. */
    Object input(StringBuilder out, Class<?> type, Object value, Case owner) {
        if (value instanceof Ref) {
            int index = ((Ref) value).index;
            out.append('$').append(index < 0 ? "r" : index);
            return owner.resolve((Ref) value);
        }
        if (value instanceof Form.Made) return made(out, (Form.Made) value, owner);
        if (value != null && value.getClass().isArray()) {
            Class<?> element = value.getClass().getComponentType();
            if (!element.isPrimitive() && type.isArray() && !type.isInstance(value)) element = type.getComponentType();
            Object copy = Array.newInstance(element, Array.getLength(value));
            out.append(arrayName(element)).append('[');
            for (int i = 0; i < Array.getLength(value); i++) {
                if (i > 0) out.append(',');
                Array.set(copy, i, input(out, element, Array.get(value, i), owner));
            }
            out.append(']');
            return copy;
        }
        if (type.isPrimitive()) return primitive(out, type, value);
        if (value == null) out.append("null");
        else if (value instanceof String) quote(out, (String) value);
        else throw new IllegalStateException("An input of " + value.getClass() + " needs a form");
        return value;
    }

    private Object made(StringBuilder out, Form.Made made, Case owner) {
        Member maker = catalog.member(made.form.maker);
        Object[] arguments = new Object[made.arguments.length];
        out.append(declare(made.form)).append('(');
        for (int i = 0; i < arguments.length; i++) {
            if (i > 0) out.append(',');
            arguments[i] = input(out, maker.inputs.get(i), made.arguments[i], owner);
        }
        out.append(')');
        return callOrFail(maker, arguments, out);
    }

    void result(StringBuilder out, Class<?> type, Object value) {
        if (type == void.class) {
            out.append("void");
        } else if (type.isPrimitive()) {
            primitive(out, type, value);
        } else if (value == null) {
            out.append("null");
        } else if (value instanceof String) {
            quote(out, (String) value);
        } else if (value.getClass().isArray()) {
            Class<?> element = value.getClass().getComponentType();
            out.append(arrayName(element)).append('[');
            for (int i = 0; i < Array.getLength(value); i++) {
                if (i > 0) out.append(',');
                result(out, element, Array.get(value, i));
            }
            out.append(']');
        } else {
            Form form = catalog.formOf(value);
            out.append(declare(form)).append('{');
            for (int i = 0; i < form.observers.size(); i++) {
                if (i > 0) out.append(',');
                Member observer = catalog.member(form.observers.get(i));
                result(out, observer.result, callOrFail(observer, new Object[] {value}, out));
            }
            out.append('}');
        }
    }

    private static Object callOrFail(Member member, Object[] inputs, StringBuilder context) {
        try {
            return member.call(inputs);
        } catch (InvocationTargetException e) {
            throw new FormException(member.key + " threw in the case " + context, e.getCause());
        }
    }

    private String declare(Form form) {
        Form earlier = declared.putIfAbsent(form.name, form);
        if (earlier == null) declarations.accept(declaration(form));
        else if (earlier != form && !declaration(earlier).equals(declaration(form))) {
            throw new IllegalStateException("Two forms are named " + form.name);
        }
        return form.name;
    }

    private String declaration(Form form) {
        String maker = form.maker == null ? "-" : form.maker;
        if (form.maker != null && catalog.member(maker).kind.equals("method")) maker = "method " + maker;
        return ("form " + form.name + " " + form.className + " " + maker + " " + String.join(" ", form.observers)).trim();
    }

    private static String arrayName(Class<?> element) {
        return element.isPrimitive() ? element.getName() : "Object";
    }

    /** Returns the value as it will be read back: widened to {@code type}, and with the one NaN that vectors know. */
    private static Object primitive(StringBuilder out, Class<?> type, Object value) {
        if (type == double.class) {
            long bits = Double.doubleToLongBits(((Number) value).doubleValue());
            hex(out.append('#'), bits, 16);
            return Double.longBitsToDouble(bits);
        }
        if (type == float.class) {
            int bits = Float.floatToIntBits(((Number) value).floatValue());
            hex(out.append('#'), bits, 8);
            return Float.intBitsToFloat(bits);
        }
        if (value instanceof Boolean) out.append(value);
        else out.append(value instanceof Character ? (long) (Character) value : ((Number) value).longValue());
        if (type == long.class) out.append('L');
        return value;
    }

    private static void hex(StringBuilder out, long bits, int digits) {
        for (int shift = digits * 4 - 4; shift >= 0; shift -= 4) out.append(HEX[(int) (bits >>> shift) & 15]);
    }

    static StringBuilder quote(StringBuilder out, String text) {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') out.append('\\').append(c);
            else if (c >= ' ' && c <= '~') out.append(c);
            else hex(out.append("\\u"), c, 4);
        }
        return out.append('"');
    }

    /** A form's maker or observer threw: a slip on the reference JDK, and possible on older ones. */
    static final class FormException extends RuntimeException {
        private static final long serialVersionUID = 1;

        FormException(String message, Throwable cause) {
            super(message, cause);
        }
    }
}
