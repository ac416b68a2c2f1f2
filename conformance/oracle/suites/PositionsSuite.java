package oracle.suites;

import java.util.List;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Ref;
import oracle.Suite;
import oracle.inputs.DecimalFormats;
import oracle.inputs.Numbers;

/** {@code ParsePosition}, {@code FieldPosition}, the fields that it can name, and {@code ParseException}. */
public final class PositionsSuite implements Suite {
    private static final String FIELD = "java/text/FieldPosition";
    private static final String TEXT = "Ljava/lang/String;";
    private static final String ATTRIBUTE = "java/text/Format$Field";
    static final String SHOW_FIELD = FIELD + ".toString()" + TEXT;
    static final String SHOW_INDEXES = "java/text/ParsePosition.toString()" + TEXT;

    private static final Form BY_NUMBER = new Form("Field", FIELD, FIELD + ".<init>(I)V").readBy(SHOW_FIELD);
    private static final Form BY_NAME = new Form("NamedField", FIELD, FIELD + ".<init>(L" + ATTRIBUTE + ";)V");
    private static final Domain<Form.Made> ATTRIBUTES = Domain.of("INTEGER", "FRACTION", "EXPONENT", "DECIMAL_SEPARATOR", "SIGN",
            "GROUPING_SEPARATOR", "EXPONENT_SYMBOL", "PERCENT", "PERMILLE", "CURRENCY", "EXPONENT_SIGN", "PREFIX")
            .map(name -> constant("Number", name));
    static final Form.Made SIGN = BY_NAME.of(constant("Number", "SIGN"));
    static final Form.Made ARGUMENT = BY_NAME.of(constant("Message", "ARGUMENT"));
    static final Domain<Form.Made> FIELDS =
            Domain.random(rng -> rng.oneIn(3) ? BY_NUMBER.of(rng.between(-1, 2)) : BY_NAME.of(ATTRIBUTES.next(rng)));

    private static Form.Made constant(String owner, String name) {
        String type = "java/text/" + owner + "Format$Field";
        return new Form(name, type, type + "." + name + ":L" + type + ";").of();
    }

    @Override
    public void define(Catalog catalog) {
        catalog.resultForms(BY_NUMBER, new Form("Attribute", ATTRIBUTE, null).readBy(ATTRIBUTE + ".toString()" + TEXT));
        Domain<Form.Made> positions = Domain.mix(Domain.of(0, 1), Numbers.INTS).map(DecimalFormats.POSITION::of);
        changing(catalog.type("java/text/ParsePosition"), positions, SHOW_INDEXES);
        ClassPlan fields = changing(catalog.type(FIELD), FIELDS, SHOW_FIELD);
        fields.rule("<init>(L").inputs(ATTRIBUTES.orNull());

        ClassPlan attributes = catalog.type(ATTRIBUTE).cases(4).receivers(ATTRIBUTES)
                .only("equals hashCode toString", "attributed text is not supported");
        attributes.rule("equals").cases(12).inputs(null, Domain.mix(ATTRIBUTES, Domain.of(Ref.RECEIVER)));
        attributes.rule("hashCode").unpredictable();
        for (String owner : List.of("Number", "Message")) catalog.type("java/text/" + owner + "Format$Field").declaredOnly();

        String failure = "java/text/ParseException";
        Form form = new Form("ParseException", failure, failure + ".<init>(" + TEXT + "I)V")
                .readBy("java/lang/Throwable.toString()" + TEXT, failure + ".getErrorOffset()I");
        catalog.resultForms(form);
        catalog.type(failure).declaredOnly().cases(6).receivers(Numbers.INTS.map(offset -> form.of("a", offset)))
                .rule("<init>").inputs(Domain.of("a", null));
    }

    private static ClassPlan changing(ClassPlan plan, Domain<Form.Made> receivers, String show) {
        plan.cases(6).receivers(receivers);
        plan.rule("set*").then((rng, c) -> c.call(show, Ref.RECEIVER).call(show.replaceAll("toString.*", "hashCode()I"), Ref.RECEIVER));
        plan.rule("equals").cases(20).inputs(null, Domain.mix(receivers, Domain.of(Ref.RECEIVER, "a", null)));
        return plan;
    }
}
