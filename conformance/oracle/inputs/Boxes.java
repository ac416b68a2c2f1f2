package oracle.inputs;

import oracle.Domain;
import oracle.Form;

/** The boxes. An input is what {@code valueOf} returns, so a small one is the cached object. */
public final class Boxes {
    public static final Form BOOLEAN = box("Boolean", "boolean", "Z");
    public static final Form BYTE = box("Byte", "byte", "B");
    public static final Form SHORT = box("Short", "short", "S");
    public static final Form CHARACTER = box("Character", "char", "C");
    public static final Form INTEGER = box("Integer", "int", "I");
    public static final Form LONG = box("Long", "long", "J");
    public static final Form FLOAT = box("Float", "float", "F");
    public static final Form DOUBLE = box("Double", "double", "D");

    public static final Domain<Form.Made> BOOLEANS = Numbers.BOOLEANS.map(BOOLEAN::of);
    public static final Domain<Form.Made> BYTES = Numbers.BYTES.map(BYTE::of);
    public static final Domain<Form.Made> SHORTS = Numbers.SHORTS.map(SHORT::of);
    public static final Domain<Form.Made> CHARACTERS = Numbers.CHARS.map(CHARACTER::of);
    public static final Domain<Form.Made> INTEGERS = Numbers.INTS.map(INTEGER::of);
    public static final Domain<Form.Made> LONGS = Numbers.LONGS.map(LONG::of);
    public static final Domain<Form.Made> FLOATS = Numbers.FLOATS.map(FLOAT::of);
    public static final Domain<Form.Made> DOUBLES = Numbers.DOUBLES.map(DOUBLE::of);

    private Boxes() {}

    private static Form box(String name, String primitive, String descriptor) {
        String type = "java/lang/" + name;
        return new Form(name, type, type + ".valueOf(" + descriptor + ")L" + type + ";")
                .readBy(type + "." + primitive + "Value()" + descriptor);
    }
}
