package reader;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What index.ts asks for: a series of tags, each followed by its values. Every item is a length and that many bytes. */
final class Request {
    /** A folder or a jar, and the folder inside it that holds the packages. */
    record Entry(Path path, String inside) {}

    final List<SourceText> sources = new ArrayList<>();
    /** They stand for classes that the runtime has and the JDK lacks. */
    final List<SourceText> stubs = new ArrayList<>();

    final List<Entry> sourcePath = new ArrayList<>();
    final List<Path> classPath = new ArrayList<>();
    Charset encoding = StandardCharsets.UTF_8;

    private final DataInputStream in;

    Request(InputStream stream) throws IOException {
        in = new DataInputStream(stream);
        for (String tag = text(); !tag.equals("end"); tag = text()) {
            switch (tag) {
                case "encoding" -> encoding = charset(text());
                case "source" -> sources.add(source(text(), null));
                case "stub" -> {
                    String name = text();
                    stubs.add(source(name.replace('.', '/') + ".java", name));
                }
                case "source-path" -> sourcePath.add(new Entry(Path.of(text()), text()));
                case "class-path" -> classPath.add(Path.of(text()));
                default -> throw new IOException("Unknown tag " + tag);
            }
        }
    }

    private static Charset charset(String name) {
        if (!Charset.isSupported(name)) throw new BadInput("this JDK does not know the encoding " + name);
        return Charset.forName(name);
    }

    private SourceText source(String path, String className) throws IOException {
        byte[] content = bytes();
        return new SourceText(path, className, encoding, () -> content);
    }

    private byte[] bytes() throws IOException {
        return in.readNBytes(in.readInt());
    }

    private String text() throws IOException {
        return new String(bytes(), StandardCharsets.UTF_8);
    }
}
