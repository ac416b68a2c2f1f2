package oracle.suites;

import oracle.Catalog;
import oracle.Domain;
import oracle.Form;
import oracle.Suite;
import oracle.inputs.Boxes;
import oracle.inputs.Numbers;

/** The inputs and result forms that every suite can count on: primitives, their arrays, and boxes. */
public final class DefaultsSuite implements Suite {
    private static final int LONGEST_ARRAY = 6;

    @Override
    public void define(Catalog catalog) {
        primitive(catalog, boolean.class, Numbers.BOOLEANS, Boxes.BOOLEAN);
        primitive(catalog, byte.class, Numbers.BYTES, Boxes.BYTE);
        primitive(catalog, short.class, Numbers.SHORTS, Boxes.SHORT);
        primitive(catalog, char.class, Numbers.CHARS, Boxes.CHARACTER);
        primitive(catalog, int.class, Numbers.INTS, Boxes.INTEGER);
        primitive(catalog, long.class, Numbers.LONGS, Boxes.LONG);
        primitive(catalog, float.class, Numbers.FLOATS, Boxes.FLOAT);
        primitive(catalog, double.class, Numbers.DOUBLES, Boxes.DOUBLE);
    }

    private static void primitive(Catalog catalog, Class<?> type, Domain<?> values, Form box) {
        catalog.defaultInputs(type, values);
        Domain<Object> arrays = values.arrays(type, LONGEST_ARRAY);
        catalog.defaultInputs(arrays.edges().get(0).getClass(), arrays.orNull());
        catalog.defaultInputs(values.edges().get(0).getClass(), values.map(box::of));
        catalog.resultForms(box);
    }
}
