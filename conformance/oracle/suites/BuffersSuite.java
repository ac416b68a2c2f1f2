package oracle.suites;

import java.util.List;
import oracle.Case;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Domain;
import oracle.Form;
import oracle.Ref;
import oracle.Rng;
import oracle.Suite;
import oracle.inputs.Buffers;
import oracle.inputs.ByteInputs;

/** The buffers of {@code java.nio}. A case that may change a buffer ends by reading all of it. */
public final class BuffersSuite implements Suite {
    private static final String BUFFER = "java/nio/Buffer";
    private static final String TO_STRING = ".toString()Ljava/lang/String;";

    @Override
    public void define(Catalog catalog) {
        catalog.resultForms(new Form("Order", Buffers.ORDER, null).readBy(Buffers.ORDER + TO_STRING));
        catalog.type(Buffers.ORDER).cases(2).receivers(Buffers.ORDERS);
        for (Buffers type : Buffers.values()) buffer(catalog, type);

        ClassPlan any = catalog.type(BUFFER).cases(8);
        any.rule("*").tuplesFor((rng, member) -> rng.oneOf(Buffers.values()).inputs(rng, member));

        for (String name : List.of("BufferOverflow", "BufferUnderflow", "InvalidMark", "ReadOnlyBuffer")) {
            String className = "java/nio/" + name + "Exception";
            catalog.resultForms(new Form(name, className, null).readBy("java/lang/Throwable" + TO_STRING));
            catalog.type(className).declaredOnly();
        }
    }

    private static void buffer(Catalog catalog, Buffers type) {
        String name = type.className;
        String order = name + ".order()L" + Buffers.ORDER + ";";
        // The text of the other types has the cursor, and the kind of memory.
        Form form = new Form(type.prefix + "Buffer", name, null);
        catalog.resultForms(type == Buffers.CHAR
                ? form.readBy(name + TO_STRING, order, BUFFER + ".position()I", BUFFER + ".capacity()I", BUFFER + ".isReadOnly()Z")
                : form.readBy(name + TO_STRING, order));
        ClassPlan plan = catalog.type(name).declaredOnly().cases(type == Buffers.BYTE ? 5 : 2);
        plan.rule("hasArray array arrayOffset isDirect toString hashCode order()").tuplesFor(type::inputs);
        plan.rule("equals compareTo mismatch").cases(8).tuples(type::similarPair);
        plan.rule("equals").tuplesFor(type::inputs);
        plan.rule("equals compareTo mismatch").cases(0).always(type.wrap(java.lang.reflect.Array.newInstance(
                java.lang.invoke.MethodType.fromMethodDescriptorString("()" + type.descriptor, null).returnType(), 0)), null);
        plan.rule("allocate*").cases(3).inputs(Domain.of(Integer.MIN_VALUE, -1, 0, 5));
        plan.rule("allocate").cases(0).always(Integer.MAX_VALUE).always(Integer.MAX_VALUE - 1);
        plan.rule("get* put* compact position limit mark reset clear flip rewind").tuplesFor(type::inputs)
                .then((rng, first) -> type.inspect(rng, first, Ref.RECEIVER));
        plan.rule("put(L" + name).cases(1).tuples(rng -> new Object[] {type.buffer(rng), Ref.RECEIVER});
        plan.rule("put(L" + name).tuplesFor(type::inputs).then((rng, first) -> type.inspect(rng, first, Ref.input(1)));
        plan.rule("put(IL").tuplesFor((rng, member) -> {
            Object[] inputs = type.inputs(rng, member);
            inputs[2] = Ref.RECEIVER;
            return inputs;
        }).then((rng, first) -> type.inspect(rng, first, Ref.RECEIVER));
        plan.rule("wrap").tuplesFor(type::inputs).then((rng, first) -> useResult(rng, first));
        plan.rule("slice duplicate as*").tuplesFor(type::inputs).then((rng, first) -> shares(rng, first, type));
        if (type == Buffers.BYTE) {
            Domain<Integer> units = Domain.of(-1, 0, 1, 2, 3, 4, 8);
            Domain<Object> buffers = Domain.random(type::buffer);
            plan.rule("order(L").tuplesFor(type::inputs);
            plan.rule("alignmentOffset").cases(12).inputs(buffers, null, units).always(type.wrap(new byte[1]), 0, 16);
            plan.rule("alignedSlice").cases(20).inputs(buffers, units);
        }
        if (type == Buffers.CHAR) {
            plan.rule("length isEmpty charAt chars").cases(4).tuplesFor(type::inputs);
            plan.rule("subSequence").cases(6).tuplesFor(type::inputs).then((rng, first) -> shares(rng, first, type));
            plan.rule("append(L read").tuplesFor(type::inputs).then((rng, first) -> {
                if (first.resolve(Ref.input(1)) instanceof java.nio.Buffer) type.inspect(rng, first, Ref.input(1));
            });
            plan.rule("append read").cases(6).tuplesFor(type::inputs).then((rng, first) -> type.inspect(rng, first, Ref.RECEIVER));
        }
    }

    /** Some reads and writes of the buffer that the first call returned. */
    private static void useResult(Rng rng, Case first) {
        if (first.resolve(Ref.RESULT) == null) return;
        Buffers type = Buffers.of(first.member.result);
        String element = type.descriptor;
        List<String> members = List.of("get()" + element, type.chained("put", element), type.chained("put", "I" + element),
                type.chained("put", "[" + element), type.chained("compact", ""), type.chained("reset", ""), "arrayOffset()I");
        for (int n = rng.between(1, 3); n > 0; n--) ByteInputs.callAny(rng, first, type.className, members, Ref.RESULT, type::inputs);
    }

    private static void shares(Rng rng, Case first, Buffers type) {
        useResult(rng, first);
        type.inspect(rng, first, Ref.RECEIVER);
    }
}
