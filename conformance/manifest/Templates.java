import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Java's operations as TypeScript, by nothing but strictfp/manifest.json. Types are JVM descriptors. */
final class Templates {
    static final String STRING = "Ljava/lang/String;";
    private static final int VERSION = 1;
    private static final Pattern HOLE = Pattern.compile("\\{(\\w+)}");
    private static final Pattern TYPE = Pattern.compile("\\[*(L[^;]+;|\\w)");

    record Code(String type, String text) {}

    private final JsonObject manifest;
    /** The local name of each import, by the rest of its statement. Modules share names, such as `toString`. */
    private final Map<List<String>, String> imports = new LinkedHashMap<>();

    Templates(String json) {
        manifest = JsonParser.parseString(json).getAsJsonObject();
        if (manifest.get("version").getAsInt() != VERSION) throw new IllegalArgumentException("unknown version");
    }

    private JsonObject find(String... path) {
        JsonObject node = manifest;
        for (String name : path) {
            if (!node.has(name)) throw new IllegalArgumentException("the manifest has no " + String.join(" ", path));
            node = node.getAsJsonObject(name);
        }
        return node;
    }

    /** Parentheses around every operand spare us JavaScript's precedence. */
    private Code fill(String type, JsonObject entry, List<Code> operands) {
        return new Code(type, HOLE.matcher(entry.get("template").getAsString()).replaceAll(hole -> {
            String name = hole.group(1);
            if (Character.isDigit(name.charAt(0))) {
                return Matcher.quoteReplacement("(" + operands.get(Integer.parseInt(name)).text + ")");
            }
            var source = List.of(name, entry.getAsJsonObject("imports").get(name).getAsString());
            return Matcher.quoteReplacement(imports.computeIfAbsent(source, key -> name + "$" + imports.size()));
        }));
    }

    String importStatements() {
        var text = new StringBuilder();
        imports.forEach((source, local) ->
                text.append("import { %s as %s } from \"%s\";\n".formatted(source.get(0), local, source.get(1))));
        return text.toString();
    }

    /** The type with this name in Java source, without a package. */
    String type(String name) {
        for (String type : find("primitives").keySet()) {
            if (find("primitives", type).get("name").getAsString().equals(name)) return type;
        }
        return "L" + keys("classes", key -> key.endsWith("/" + name), name).getFirst() + ";";
    }

    String annotation(String type) {
        if (type.length() == 1) return fill(type, find("primitives", type, "type"), List.of()).text;
        return fill(type, find("types", owner(type)), List.of()).text;
    }

    Code longLiteral(long value) {
        var words = List.of(new Code("I", "" + (int) value), new Code("I", "" + (int) (value >> 32)));
        return fill("J", find("snippets", "long"), words);
    }

    Code cast(String type, Code value) {
        if (value.type.equals(type)) return value;
        String descriptor = "(" + value.type + ")" + type;
        return apply("operators", operator("cast", descriptor), List.of(value));
    }

    Code unary(String operator, Code operand) {
        String type = promoted(operand.type, operand.type);
        if (operator.equals("+")) return cast(type, operand);
        return apply("operators", operator(operator, "(" + type + ")"), List.of(operand));
    }

    Code binary(String operator, Code left, Code right) {
        if (operator.equals("+") && (left.type.equals(STRING) || right.type.equals(STRING))) {
            return new Code(STRING, "\"\" + (%s) + (%s)".formatted(text(left).text, text(right).text));
        }
        // A shift's count takes no part in promotion.
        boolean shifts = operator.startsWith("<<") || operator.startsWith(">>");
        String type = promoted(left.type, shifts ? left.type : right.type);
        return apply("operators", operator(operator, "(" + type + (shifts ? "I" : type) + ")"), List.of(left, right));
    }

    Code field(String type, String name) {
        String key = keys("members", each -> each.startsWith(owner(type) + "." + name + ":"), name).getFirst();
        return fill(key.substring(key.indexOf(':') + 1), find("members", key), List.of());
    }

    /** The most specific overload that the arguments widen to. Only a method of an instance has a receiver. */
    Code call(String type, String name, Code receiver, List<Code> arguments) {
        List<String> given = arguments.stream().map(Code::type).toList();
        String prefix = owner(type) + "." + name + "(";
        List<String> fitting = keys("members", key -> key.startsWith(prefix) && widen(given, parameters(key)), prefix);
        String best = fitting.stream()
                .filter(key -> fitting.stream().allMatch(other -> widen(parameters(key), parameters(other))))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("ambiguous: " + fitting));
        Code call = receiver == null ? apply("members", best, arguments) : apply("members", best, arguments, receiver);
        return name.equals("<init>") ? new Code(type, call.text) : call;
    }

    private Code apply(String table, String key, List<Code> arguments, Code... receiver) {
        List<Code> operands = new ArrayList<>(Arrays.asList(receiver));
        for (int i = 0; i < arguments.size(); i++) operands.add(cast(parameters(key).get(i), arguments.get(i)));
        return fill(key.substring(key.indexOf(')') + 1), find(table, key), operands);
    }

    private Code text(Code value) {
        boolean isPrimitive = value.type.length() == 1;
        var entry = isPrimitive ? find("primitives", value.type, "text") : find("snippets", "referenceText");
        return fill(STRING, entry, List.of(value));
    }

    private String promoted(String left, String right) {
        if (left.equals("Z") && right.equals("Z")) return left;
        return find("primitives", left, "promotedWith").get(right).getAsString();
    }

    private boolean widen(List<String> from, List<String> to) {
        return from.size() == to.size() && IntStream.range(0, to.size()).allMatch(i -> widens(from.get(i), to.get(i)));
    }

    private boolean widens(String from, String to) {
        JsonArray wider = from.length() == 1 ? find("primitives", from).getAsJsonArray("widensTo") : new JsonArray();
        return from.equals(to) || wider.contains(new JsonPrimitive(to));
    }

    private String operator(String spelling, String descriptor) {
        Predicate<String> isSpelled = key -> find("operators", key).get("operator").getAsString().equals(spelling);
        return keys("operators", isSpelled.and(key -> key.contains(descriptor)), spelling + descriptor).getFirst();
    }

    private List<String> keys(String table, Predicate<String> test, String wanted) {
        List<String> keys = find(table).keySet().stream().filter(test).toList();
        if (keys.isEmpty()) throw new IllegalArgumentException("nothing among the " + table + " fits " + wanted);
        return keys;
    }

    private static String owner(String type) {
        return type.substring(1, type.length() - 1);
    }

    private static List<String> parameters(String key) {
        return TYPE.matcher(key.substring(key.indexOf('('), key.indexOf(')'))).results().map(m -> m.group()).toList();
    }
}
