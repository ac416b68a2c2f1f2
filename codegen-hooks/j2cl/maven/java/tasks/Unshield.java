package strictfpj2cl.tasks;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.rhino.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.StringJoiner;
import java.util.concurrent.FutureTask;

/** Takes the calls of the opaque function out of a finished bundle, and moves the columns of its source map to match. */
public final class Unshield {
    private static final String OPAQUE = "$strictfpOpaque";
    private static final String DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    private static final long STACK_BYTES = 256L << 20;

    private final String code;
    private final BitSet removed = new BitSet();

    private Unshield(String code) {
        this.code = code;
    }

    public static void apply(Path bundle) throws Exception {
        FutureTask<Void> work = new FutureTask<>(() -> {
            new Unshield(Files.readString(bundle)).rewrite(bundle);
            return null;
        });
        new Thread(null, work, "strictfp", STACK_BYTES).start();
        work.get();
    }

    private void rewrite(Path bundle) throws IOException {
        Compiler compiler = new Compiler();
        CompilerOptions options = new CompilerOptions();
        options.setLanguageIn(CompilerOptions.LanguageMode.ECMASCRIPT_NEXT);
        options.setStrictModeInput(false);
        compiler.initOptions(options);
        Node script = compiler.parse(SourceFile.fromCode(bundle.toString(), code));
        if (compiler.hasErrors()) throw new IOException("Closure cannot read its own output: " + compiler.getErrors());
        NodeUtil.visitPostOrder(script, this::visit);
        StringBuilder kept = new StringBuilder();
        for (int i = removed.nextClearBit(0); i < code.length(); i = removed.nextClearBit(i + 1)) kept.append(code.charAt(i));
        Files.writeString(bundle, kept);
        Path mapFile = Path.of(bundle + ".map");
        if (!Files.exists(mapFile)) return;
        JsonObject map = JsonParser.parseString(Files.readString(mapFile)).getAsJsonObject();
        map.addProperty("mappings", shifted(map.get("mappings").getAsString()));
        Files.writeString(mapFile, new GsonBuilder().disableHtmlEscaping().create().toJson(map));
    }

    private void visit(Node call) {
        if (!call.isCall() || !call.getFirstChild().isName() || !call.getFirstChild().getString().equals(OPAQUE)) return;
        int start = call.getFirstChild().getSourceOffset();
        int open = start + OPAQUE.length();
        int close = call.getSourceOffset() + call.getLength() - 1;
        if (!code.startsWith(OPAQUE + "(", start) || code.charAt(close) != ')') return;
        removed.set(start, open);
        Node value = call.getSecondChild();
        boolean isPrimary = value.isName() || value.isNumber() || value.isGetProp() || value.isGetElem() || value.isCall();
        boolean isReceiver = call.getParent().isGetProp() || call.getParent().isGetElem();
        // At the start of a statement, these would be read as a declaration or a block.
        boolean misleads = code.startsWith("function", open + 1) || code.startsWith("class", open + 1) || code.charAt(open + 1) == '{';
        // Closure breaks long lines anywhere, and a break after `return` would end the statement.
        if (isPrimary && !isReceiver && !misleads && code.charAt(open + 1) != '\n') {
            removed.set(open);
            removed.set(close);
        }
    }

    /** Only the first number of a segment changes: how far its column is from the one before, in base-64 VLQ. */
    private String shifted(String mappings) {
        StringJoiner lines = new StringJoiner(";");
        int lineStart = 0;
        for (String line : mappings.split(";", -1)) {
            StringJoiner segments = new StringJoiner(",");
            int at = lineStart;
            for (String segment : line.isEmpty() ? new String[0] : line.split(",")) {
                int length = 0;
                int bits = 0;
                for (int digit = 32; digit >= 32; length++) {
                    digit = DIGITS.indexOf(segment.charAt(length));
                    bits |= (digit & 31) << 5 * length;
                }
                int distance = bits >> 1;
                int kept = distance - removed.get(at, at + distance).cardinality();
                segments.add(encoded(kept << 1) + segment.substring(length));
                at += distance;
            }
            lines.add(segments.toString());
            lineStart = code.indexOf('\n', lineStart) + 1;
        }
        return lines.toString();
    }

    private static String encoded(int bits) {
        return bits < 32 ? DIGITS.substring(bits, bits + 1) : DIGITS.charAt(32 | bits & 31) + encoded(bits >> 5);
    }
}
