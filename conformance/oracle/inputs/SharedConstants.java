package oracle.inputs;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiConsumer;
import oracle.Case;
import oracle.Form;
import oracle.Ref;
import oracle.Rng;

/** Records whether a big number that equals one of its class's constants is that very constant. */
public final class SharedConstants {
    private static final String SAME_OBJECT = "operators/Object.equal(Ljava/lang/Object;Ljava/lang/Object;)Z";
    private static final List<String> NAMES = List.of("ZERO", "ONE", "TWO", "TEN");
    private static final List<String> TEXTS = List.of("0", "1", "2", "10");

    private SharedConstants() {}

    /** @param onlyIfSame whether to record nothing where the JDK gives a new object */
    public static BiConsumer<Rng, Case> identity(boolean onlyIfSame) {
        return (rng, call) -> {
            Object result = call.resolve(Ref.RESULT);
            if (!(result instanceof BigInteger || result instanceof BigDecimal)) return;
            int index = TEXTS.indexOf(result.toString());
            if (index < 0) return;
            String name = NAMES.get(index);
            Class<?> type = result.getClass();
            try {
                if (type.getField(name).get(null) != result && onlyIfSame) return;
            } catch (ReflectiveOperationException olderJdk) {
                return;
            }
            String owner = type.getName().replace('.', '/');
            Form constant = new Form(type.getSimpleName() + name, owner, owner + "." + name + ":L" + owner + ";");
            call.call(SAME_OBJECT, Ref.RESULT, constant.of());
        };
    }
}
