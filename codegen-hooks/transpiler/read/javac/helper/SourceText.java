package reader;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/** A source file, which is read when javac first asks for it. */
final class SourceText extends SimpleJavaFileObject {
    interface Content {
        byte[] read() throws IOException;
    }

    private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");
    private static final Map<URI, SourceText> ALL = new HashMap<>();

    final String path;
    /** The class for which it was found, or null if it was given. */
    final String className;

    private final Content content;
    private Charset encoding;
    private String text;
    private int[] lineStarts;
    /** The bytes that the encoding does not allow, by their place. javac sees U+FFFD, which passes only in comments and literals. */
    private final TreeMap<Integer, Byte> strays = new TreeMap<>();

    SourceText(String path, String className, Charset encoding, Content content) {
        super(uriOf(path), Kind.SOURCE);
        this.path = path;
        this.className = className;
        this.encoding = encoding;
        this.content = content;
        ALL.put(toUri(), this);
    }

    /** javac hands files back inside wrappers of its own. */
    static SourceText behind(JavaFileObject file) {
        return ALL.get(file.toUri());
    }

    /** javac names the class of a compact source file after the last part. */
    private static URI uriOf(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        return URI.create("source:///" + ALL.size() + "/" + URLEncoder.encode(name, StandardCharsets.UTF_8));
    }

    @Override
    public String getName() {
        return path;
    }

    /** As under {@code java File.java}, a public class need not be named after its file. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
        return simpleName.endsWith("-info") ? super.isNameCompatible(simpleName, kind) : kind == Kind.SOURCE;
    }

    @Override
    public String getCharContent(boolean ignoreEncodingErrors) throws IOException {
        if (text == null) text = decode(content.read());
        return text;
    }

    private String decode(byte[] bytes) {
        if (bytes.length >= 2) {
            int mark = (bytes[0] & 0xff) << 8 | bytes[1] & 0xff;
            // Without a mark, UTF-16 shows in the zero byte of the first character, which is ASCII.
            if (mark == 0xefbb) encoding = StandardCharsets.UTF_8;
            else if (mark == 0xfeff || bytes[0] == 0) encoding = StandardCharsets.UTF_16BE;
            else if (mark == 0xfffe || bytes[1] == 0) encoding = StandardCharsets.UTF_16LE;
        }
        CharsetDecoder decoder = encoding.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate((int) (bytes.length * Math.max(1.0, decoder.maxCharsPerByte())) + 1);
        while (decoder.decode(in, out, true).isError()) {
            strays.put(out.position() - (out.get(0) == '\ufeff' ? 1 : 0), in.get());
            out.put('\ufffd');
        }
        decoder.flush(out);
        String decoded = out.flip().toString();
        return decoded.startsWith("\ufeff") ? decoded.substring(1) : decoded;
    }

    /** Stray bytes, which by now are known to be in comments, read as Latin-1. */
    String text() {
        if (strays.isEmpty()) return text;
        StringBuilder mended = new StringBuilder(text);
        for (Map.Entry<Integer, Byte> stray : strays.entrySet())
            mended.setCharAt(stray.getKey(), (char) (stray.getValue() & 0xff));
        return mended.toString();
    }

    /** The problem with the first stray byte in a range, or null. */
    Node strayIn(int from, int to) {
        Integer at = strays.ceilingKey(from);
        if (at == null || at >= to) return null;
        String advice = "save it as UTF-8, or name its encoding, as in --encoding windows-1252";
        return problem(at, "the file is not valid " + encoding.name().toUpperCase(Locale.ROOT) + ": " + advice);
    }

    Node problem(int position, String message) {
        if (lineStarts == null)
            lineStarts = LINE_END.matcher(text == null ? "" : text)
                    .results()
                    .mapToInt(end -> end.end())
                    .toArray();
        int found = Arrays.binarySearch(lineStarts, position);
        int linesBefore = found >= 0 ? found + 1 : -found - 1;
        int column = position - (linesBefore == 0 ? 0 : lineStarts[linesBefore - 1]) + 1;
        return new Node()
                .with("path", path)
                .with("line", linesBefore + 1)
                .with("column", column)
                .with("message", message);
    }
}
