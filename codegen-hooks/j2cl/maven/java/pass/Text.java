package strictfpj2cl.pass;

import java.util.Map;
import java.util.TreeMap;

/** A source file under edit. Edits are made from the inside out, and none changes the number of lines. */
final class Text {
    private record Edit(int end, String text) {}

    final String original;
    private final TreeMap<Integer, Edit> edits = new TreeMap<>();

    Text(String original) {
        this.original = original;
    }

    /** A stretch of the original, with the edits inside it. */
    String slice(int start, int end) {
        StringBuilder result = new StringBuilder();
        int at = start;
        for (Map.Entry<Integer, Edit> edit : edits.subMap(start, end).entrySet()) {
            result.append(original, at, edit.getKey()).append(edit.getValue().text);
            at = edit.getValue().end;
        }
        return result.append(original, at, end).toString();
    }

    /** Line breaks that the new text lacks go after it. */
    void replace(int start, int end, String text) {
        int lost = lineBreaks(original.substring(start, end)) - lineBreaks(text);
        if (lost < 0) throw new IllegalStateException("An edit would add a line: " + text);
        edits.subMap(start, end).clear();
        edits.put(start, new Edit(end, text + "\n".repeat(lost)));
    }

    /** Only the line breaks of a stretch. */
    String breaksIn(int start, int end) {
        return "\n".repeat(lineBreaks(original.substring(start, end)));
    }

    static int lineBreaks(String text) {
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || c == '\r' && !text.startsWith("\n", i + 1)) count++;
        }
        return count;
    }

    @Override
    public String toString() {
        return slice(0, original.length());
    }
}
