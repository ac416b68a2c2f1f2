package oracle.suites;

import static oracle.inputs.Scene.make;
import static oracle.inputs.Scene.util;
import static oracle.suites.MapsSuite.crowd;
import static oracle.suites.MapsSuite.plan;

import java.util.function.Function;
import oracle.Catalog;
import oracle.ClassPlan;
import oracle.Form;
import oracle.Ref;
import oracle.Suite;
import oracle.inputs.Calls;
import oracle.inputs.Kinds;
import oracle.inputs.Lambdas;
import oracle.inputs.Scene;

/** The maps and sets of enums, identities and weak keys, the old table, and the collections that threads can share. */
public final class SpecialMapsSuite implements Suite {
    private static final String CONCURRENT = "concurrent/ConcurrentHashMap";

    @Override
    public void define(Catalog catalog) {
        plan(catalog, "EnumMap", s -> s.filled(make("EnumMap.<init>(Ljava/lang/Class;)V", ofEnum(s))));
        plan(catalog, "EnumSet", s -> s.filled(make("EnumSet.noneOf(Ljava/lang/Class;)~EnumSet;", ofEnum(s))));
        plan(catalog, "IdentityHashMap", s -> {
            // Small Integers are shared, and Doubles never are.
            s.family = s.rng.oneOf("int", "int", "double");
            s.isShuffled = true;
            Form.Made map = s.empty("IdentityHashMap");
            return s.rng.oneIn(8) ? map : make("IdentityHashMap.<init>(~Map;)V", s.filled("HashMap"));
        });
        Function<Scene, Form.Made> tables = s -> Kinds.hashed(s, "Hashtable");
        crowd(plan(catalog, "Hashtable", s -> s.filled(tables.apply(s))), "Hashtable", "Map", tables);
        plan(catalog, "Dictionary", s -> s.filled("Hashtable")).omit("<init>", "it is abstract");
        Function<Scene, Form.Made> weak = s -> {
            // The null key has an identity hash.
            s.hasNullKeys = false;
            return Kinds.hashed(s, "WeakHashMap");
        };
        crowd(plan(catalog, "WeakHashMap", s -> s.filled(weak.apply(s))), "WeakHashMap", "Map", weak);
        concurrent(catalog);
    }

    private static Form.Made ofEnum(Scene s) {
        s.family = s.rng.oneOf("Small", "Small", "Large");
        s.range = s.family.equals("Small") ? 6 : 70;
        return Scene.CLASS_OF.of(s.key());
    }

    private static void concurrent(Catalog catalog) {
        Function<Scene, Form.Made> empties = s -> Kinds.hashed(s, CONCURRENT);
        ClassPlan map = plan(catalog, CONCURRENT, s -> s.filled(empties.apply(s)));
        map.omit("forEach*(J reduce* search*", "parallel bulk operations: use forEach or a stream");
        crowd(map, CONCURRENT, "Map", empties);
        // A function that writes to its own key's bin.
        map.rule("computeIfAbsent").cases(0).always(make(CONCURRENT + ".<init>()V"), "a",
                Lambdas.calling(Function.class, util("Map.put(OO)O"), Ref.RECEIVER, "a", "b"));
        // An iterator that goes on while the table grows.
        map.rule("keys").cases(4).tuples(rng -> new Object[] {new Scene(rng).filled(CONCURRENT)}).then((rng, c) -> {
            Scene s = new Scene(rng);
            s.range = 100;
            c.call(Scene.TEXT, s.churned(Ref.RECEIVER, rng.below(200)));
            c.call(Scene.TEXT, make("Collections.list(~Enumeration;)~ArrayList;", Ref.RESULT));
        });
        plan(catalog, "concurrent/ConcurrentMap", s -> s.filled(CONCURRENT));
        ClassPlan keys = catalog.type("java/util/" + CONCURRENT + "$KeySetView").declaredOnly().cases(2).omit(Calls.STREAMS, Calls.NO_STREAMS);
        Calls.rule(keys, "*", 2, s -> s.filled(make(CONCURRENT + ".newKeySet()~" + CONCURRENT + "$KeySetView;")));
        plan(catalog, "concurrent/CopyOnWriteArrayList", s -> Kinds.copy(s, "concurrent/CopyOnWriteArrayList"));
    }
}
