package oracle.inputs;

import static oracle.inputs.Scene.util;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import oracle.Case;
import oracle.ClassPlan;
import oracle.Member;
import oracle.Ref;
import oracle.Rng;
import oracle.Rule;

/** Seeded sequences of calls on a collection, a map, and the view, iterator or entry that the first call returns. */
public final class Calls {
    public static final String STREAMS = "spliterator stream parallelStream";
    public static final String NO_STREAMS = "a stream comes from Collection.stream, and there are no spliterators";
    public static final String SEQUENCED_VIEWS = "sequenced*";
    private static final String NEVER = "spliterator|stream|parallelStream|sequenced.*|(reduce|search|forEach)(Key|Val|Entr|To|$).*";
    private static final String SHOWS_ORDER = "toString|toArray|iterator|hashCode|forEach|keySet|values|entrySet";
    private static final String[] PURE_VALUES = {"first", "last", "text", "sum", "null", "fail"};
    private static final Map<Class<?>, List<Method>> METHODS = new HashMap<>();

    private final Function<Scene, Object> receivers;
    private final int steps;
    private Scene scene;

    private Calls(Function<Scene, Object> receivers, int steps) {
        this.receivers = receivers;
        this.steps = steps;
    }

    /** Cases of these members, each followed by up to {@code steps} calls, or more if it made a view or an iterator. */
    public static Rule rule(ClassPlan plan, String patterns, int steps, Function<Scene, Object> receivers) {
        Calls calls = new Calls(receivers, steps);
        return plan.rule(patterns).tuplesFor(calls::first).then((rng, c) -> calls.follow(c));
    }

    private Object[] first(Rng rng, Member member) {
        boolean isMethod = member.kind.equals("method");
        Object receiver;
        do {
            scene = new Scene(rng);
            receiver = receivers.apply(scene);
        } while (isMethod && scene.isShuffled && member.name.matches(SHOWS_ORDER) && !member.key.contains("Identity"));
        // Only that of an empty map is then the same in each run.
        if (member.name.equals("hashCode") && (scene.isShuffled || !scene.hasStableHashes())) return new Object[] {empty()};
        Object[] given = arguments(member.name, member.inputs, isMethod ? receiver : null, member.inputs.size() > 0 && isMethod);
        int last = given.length - 1;
        if (isMethod && meddles(member) && rng.oneIn(8)) given[last] = meddler(member.inputs.get(last), member.inputs.get(0));
        return given;
    }

    private Object empty() {
        if (scene.isShuffled) return scene.empty("IdentityHashMap");
        return Scene.make("EnumMap.<init>(Ljava/lang/Class;)V", Scene.CLASS_OF.of(scene.key()));
    }

    private boolean meddles(Member member) {
        // What these then see or leave depends on whether the JVM's array had to grow.
        if (member.key.contains("List.replaceAll") || member.key.contains("Vector.replaceAll") || scene.isQueue) return false;
        // There it is documented to be unsafe.
        if (member.key.contains("/concurrent/") && !member.name.equals("forEach")) return false;
        return member.name.matches("forEach|removeIf|replaceAll|compute.*|merge") && !scene.isShuffled && !scene.holdsEntries;
    }

    /** A function that adds to the receiver. */
    private Object meddler(Class<?> type, Class<?> receiver) {
        if (!Map.class.isAssignableFrom(receiver)) return Lambdas.calling(type, util("Collection.add(O)Z"), Ref.RECEIVER, scene.key());
        return Lambdas.calling(type, util("Map.put(OO)O"), Ref.RECEIVER, scene.key(), Boxes.INTEGER.of(7));
    }

    private Object[] arguments(String name, List<Class<?>> types, Object receiver, boolean isMethod) {
        Object[] given = new Object[types.size()];
        boolean isOfMap = isMethod && (Map.class.isAssignableFrom(types.get(0)) || types.get(0).getName().endsWith("Dictionary"));
        boolean wantsValue = name.matches("containsValue|setValue") || isOfMap && name.matches("contains|keySet");
        for (int i = 0; i < given.length; i++) {
            Class<?> type = types.get(i);
            if (i == 0 && isMethod) {
                given[i] = receiver;
            } else if (name.equals("equals")) {
                given[i] = peer(types.get(0), receiver);
            } else if (type == Object.class || type == Enum.class) {
                given[i] = wantsValue ? scene.value() : isOfMap || type == Enum.class ? scene.keyOrStranger() : scene.element();
                if (name.equals("add") && scene.holdsEntries) given[i] = scene.entry();
                wantsValue |= isOfMap && !name.endsWith("Map");
            } else {
                given[i] = argument(name, type);
            }
        }
        return given;
    }

    private Object peer(Class<?> type, Object receiver) {
        if (scene.rng.oneIn(2)) return receiver;
        return Map.Entry.class.isAssignableFrom(type) ? scene.entry() : Map.class.isAssignableFrom(type) ? scene.map() : scene.collection();
    }

    private Object argument(String name, Class<?> type) {
        Rng rng = scene.rng;
        if (type == boolean.class) return rng.oneIn(2);
        if (type == float.class) return rng.oneOf(0.75f, 0.75f, 1f, 0.3f, 4f, 0.1f, 0f, Float.NaN);
        if (type == int.class) return name.matches("<init>|new.*|ensureCapacity") ? rng.between(-1, 40) : rng.between(-1, 4);
        if (type == Comparator.class) return scene.order();
        if (type == Collection.class) return scene.collection();
        if (type == Map.class) return scene.map();
        // A null has no type in JavaScript, and on a broken view Java's two toArray differ on what fails first.
        if (rng.oneIn(15) && !name.equals("forEachRemaining") && !name.equals("toArray")) return null;
        if (type == Map.Entry.class) return scene.entry();
        if (type == List.class) return scene.keys();
        if (type == SortedSet.class) return scene.sorted("TreeSet");
        if (type == SortedMap.class) return scene.sorted("TreeMap");
        if (type == Class.class) return Scene.CLASS_OF.of(scene.key());
        if (type == Enum[].class) return new Object[] {scene.key(), scene.keyOrStranger()};
        if (type == Object[].class) return array(name.equals("toArray") || name.equals("copyInto"));
        if (type == IntFunction.class) return Lambdas.constant(type, array(true));
        if (!Lambdas.isFunction(type)) return receivers.apply(scene);
        if (scene.hasStableHashes() && !scene.isShuffled) return Lambdas.any(rng, type);
        if (type.getName().endsWith("Predicate")) return Lambdas.named(rng, type, "true", "false", "fail");
        return Lambdas.named(rng, type, type.getName().endsWith("Consumer") || scene.isShuffled ? new String[] {"last", "null"} : PURE_VALUES);
    }

    /** An array to be filled may be of the keys' class, or of one that cannot hold them. */
    private Object array(boolean isTarget) {
        Rng rng = scene.rng;
        Object[] elements = new Object[rng.below(isTarget ? 7 : 4)];
        if (isTarget && !scene.holdsEntries && rng.oneIn(2)) return Scene.ARRAY_LIKE.of(rng.oneIn(4) || scene.family.equals("mixed") ? "" : scene.key(), elements);
        Arrays.setAll(elements, i -> isTarget ? "-" : scene.keyOrStranger());
        return elements;
    }

    private void follow(Case c) {
        Rng rng = scene.rng;
        Member member = c.member;
        Object result = c.resolve(Ref.RESULT);
        boolean hasReceiver = member.kind.equals("method");
        for (int i = 1; i < member.inputs.size(); i++) {
            Object given = c.resolve(Ref.input(i));
            boolean isLogged = given != null && java.lang.reflect.Proxy.isProxyClass(given.getClass());
            if (isLogged && !scene.isShuffled && member.inputs.get(i) != Comparator.class) c.call(Lambdas.CALLS, Ref.input(i));
        }
        if (result instanceof Object[]) c.call(Scene.CLASS_NAME, Ref.RESULT);
        Class<?> resultType = member.name.equals("clone") ? member.inputs.get(0) : member.result;
        // These two reversed views have quirks at their edges that the runtime does not copy: see docs/collections.md.
        boolean hasView = result != null && !methodsOf(resultType).isEmpty()
                && !result.getClass().getName().matches(".*(ReverseOrderSorted.*|CopyOnWriteArrayList.Reversed)");
        if (hasView && isGroup(result) && hasItsName(member, result)) c.call(Scene.CLASS_NAME, Ref.RESULT);
        boolean receiverHoldsEntries = scene.holdsEntries;
        for (int n = rng.between(0, steps) + (hasView ? 3 : 0); n > 0; n--) {
            boolean onView = hasView && !(hasReceiver && rng.oneIn(4));
            scene.holdsEntries = receiverHoldsEntries || onView && member.name.equals("entrySet");
            if (onView) step(c, Ref.RESULT, resultType);
            else if (hasReceiver) step(c, Ref.RECEIVER, member.inputs.get(0));
        }
        if (hasView) show(c, Ref.RESULT);
        if (hasReceiver) show(c, Ref.RECEIVER);
    }

    /** The runtime has no wrappers for threads, and names its fixtures otherwise. */
    private static boolean hasItsName(Member member, Object result) {
        return !member.name.startsWith("synchronized") && !result.getClass().getName().matches(".*Synchronized.*|oracle.*");
    }

    private static boolean isGroup(Object value) {
        return value instanceof Collection || value instanceof Map;
    }

    private void show(Case c, Ref ref) {
        Object value = c.resolve(ref);
        if (isGroup(value) || value instanceof Map.Entry) c.call(scene.isShuffled ? Scene.SORTED : Scene.TEXT, ref);
    }

    private void step(Case c, Ref ref, Class<?> type) {
        Object target = c.resolve(ref);
        Method method = scene.rng.pick(methodsOf(type));
        if (Iterator.class.isAssignableFrom(type) && scene.rng.oneIn(2)) {
            c.call(util("Iterator.next()O"), ref);
            return;
        }
        String name = method.getName();
        boolean hasHash = target instanceof List || target instanceof Set || !(target instanceof Collection);
        if (name.equals("hashCode") && !(hasHash && scene.hasStableHashes())) return;
        if (scene.isShuffled && name.matches(SHOWS_ORDER)) return;
        // Whether it outdates an iterator depends on the JVM's capacity, of which the runtime's ArrayList keeps no count.
        if (name.equals("ensureCapacity") && type == ArrayList.class) return;
        List<Class<?>> types = new ArrayList<>(List.of(type));
        types.addAll(Arrays.asList(method.getParameterTypes()));
        c.call(Member.keyOf(method), arguments(name, types, ref, true));
    }

    /** Empty for a type that is none of the collections' own. */
    private static List<Method> methodsOf(Class<?> type) {
        List<Class<?>> roots = List.of(Collection.class, Map.class, Map.Entry.class, Iterator.class, Enumeration.class, java.util.Dictionary.class);
        if (roots.stream().noneMatch(root -> root.isAssignableFrom(type))) return List.of();
        return METHODS.computeIfAbsent(type, key -> Arrays.stream(type.getMethods())
                .filter(method -> !method.isBridge() && !Modifier.isStatic(method.getModifiers()))
                .filter(method -> method.getDeclaringClass() != Object.class)
                .filter(method -> Modifier.isPublic(method.getDeclaringClass().getModifiers()))
                .filter(method -> !method.getName().matches(NEVER) || method.getParameterCount() == 1 && method.getName().equals("forEach"))
                .sorted(Comparator.comparing(Member::keyOf)).collect(Collectors.toList()));
    }
}
