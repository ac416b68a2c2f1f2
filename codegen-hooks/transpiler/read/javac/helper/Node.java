package reader;

import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** A JSON object. Its values are strings, integers, {@code true}, nodes and collections. */
final class Node {
    private final Map<String, Object> entries = new LinkedHashMap<>();

    static Node of(String kind) {
        return new Node().with("kind", kind);
    }

    /** Leaves out {@code null} and {@code false}. */
    Node with(String name, Object value) {
        if (value != null && !Boolean.FALSE.equals(value)) entries.put(name, value);
        return this;
    }

    Node withAll(Node other) {
        entries.putAll(other.entries);
        return this;
    }

    Object get(String name) {
        return entries.get(name);
    }

    void writeLine(Writer out) throws IOException {
        StringBuilder line = new StringBuilder();
        write(this, line);
        out.append(line).append('\n');
    }

    private static void write(Object value, StringBuilder out) {
        if (value instanceof Node node) {
            out.append('{');
            node.entries.forEach((name, each) ->
                    write(each, separated(out).append('"').append(name).append("\":")));
            out.append('}');
        } else if (value instanceof Collection<?> items) {
            out.append('[');
            for (Object each : items) write(each, separated(out));
            out.append(']');
        } else if (value instanceof CharSequence text) {
            quote(text.toString(), out);
        } else {
            out.append(value);
        }
    }

    private static StringBuilder separated(StringBuilder out) {
        char last = out.charAt(out.length() - 1);
        return last == '{' || last == '[' ? out : out.append(',');
    }

    private static void quote(String text, StringBuilder out) {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') out.append('\\').append(c);
            else if (c == '\n') out.append("\\n");
            // UTF-8 cannot carry a surrogate that lacks its pair.
            else if (c < ' ' || Character.isSurrogate(c))
                out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            else out.append(c);
        }
        out.append('"');
    }
}
