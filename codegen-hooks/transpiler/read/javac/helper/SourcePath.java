package reader;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** Shows javac the classes of the source path, and then the stubs. It hides `module-info`, so that all is one program. */
final class SourcePath extends ForwardingJavaFileManager<StandardJavaFileManager> {
    /** `prefix` comes before the paths inside a jar, in messages. */
    private record Root(Path folder, String prefix) {}

    private final Request request;
    private final List<Root> roots = new ArrayList<>();

    SourcePath(StandardJavaFileManager standard, Request request) throws IOException {
        super(standard);
        this.request = request;
        standard.setLocationFromPaths(StandardLocation.CLASS_PATH, request.classPath);
        standard.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
        for (Request.Entry entry : request.sourcePath) {
            Path path = entry.path();
            try {
                if (Files.isDirectory(path)) roots.add(new Root(path.resolve(entry.inside()), ""));
                else roots.add(new Root(FileSystems.newFileSystem(path).getPath("/", entry.inside()), path + "!"));
            } catch (IOException | ProviderNotFoundException e) {
                throw new BadInput("cannot read " + path + ": it is neither a folder nor a jar");
            }
        }
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
        if (location != StandardLocation.SOURCE_PATH) return super.list(location, packageName, kinds, recurse);
        String qualifier = packageName.isEmpty() ? "" : packageName + ".";
        Map<String, JavaFileObject> found = new LinkedHashMap<>();
        for (Root root : roots) {
            for (Path file : filesIn(root.folder.resolve(packageName.replace('.', '/')))) {
                String name = file.getFileName().toString();
                String simpleName = name.endsWith(".java") ? name.substring(0, name.length() - ".java".length()) : "";
                if (!SourceVersion.isIdentifier(simpleName)) continue;
                String className = qualifier + simpleName;
                found.putIfAbsent(
                        className,
                        new SourceText(
                                root.prefix + file.normalize(),
                                className,
                                request.encoding,
                                () -> Files.readAllBytes(file)));
            }
        }
        for (SourceText stub : request.stubs) {
            boolean isHere =
                    stub.className.substring(0, stub.className.lastIndexOf('.')).equals(packageName);
            if (isHere
                    && getJavaFileForInput(StandardLocation.CLASS_PATH, stub.className, JavaFileObject.Kind.CLASS)
                            == null) {
                found.putIfAbsent(stub.className, stub);
            }
        }
        return found.values();
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) return List.of();
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return file instanceof SourceText source ? source.className : super.inferBinaryName(location, file);
    }

    @Override
    public boolean isSameFile(FileObject a, FileObject b) {
        return a instanceof SourceText || b instanceof SourceText ? a == b : super.isSameFile(a, b);
    }

    @Override
    public boolean contains(Location location, FileObject file) throws IOException {
        return file instanceof SourceText ? location == StandardLocation.SOURCE_PATH : super.contains(location, file);
    }
}
