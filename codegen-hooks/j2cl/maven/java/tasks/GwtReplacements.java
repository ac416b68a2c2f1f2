package strictfpj2cl.tasks;

import com.vertispan.j2cl.build.task.TaskContext;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Applies the `super-source` folders of a jar's GWT modules, as far as J2CL would otherwise find a class twice. A
 * replacement takes the place of the jar's own class, and gives way to one of J2CL's class library.
 */
final class GwtReplacements {
    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");
    private static final Pattern SUPER_SOURCE = Pattern.compile("<super-source\\s[^>]*?path\\s*=\\s*[\"']([^\"']+)");
    /** A JSNI method that names no Java member, which would take an `@`. */
    private static final Pattern JSNI = Pattern.compile(
            "((?:(?:public|protected|private|static|final)\\s+)*native\\s[^;(){}]*\\(([^()<>]*)\\))\\s*/\\*-\\{([^@]*?)\\}-\\*/");

    private final TaskContext context;
    private final Path root;

    GwtReplacements(TaskContext context) {
        this.context = context;
        root = context.outputPath().toAbsolutePath().normalize();
    }

    private static List<Path> filesIn(Path folder, String suffix) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(suffix) && Files.isRegularFile(file)).sorted().toList();
        }
    }

    void apply() throws IOException {
        for (Path module : filesIn(root, ".gwt.xml")) {
            String text = COMMENT.matcher(Files.readString(module, StandardCharsets.ISO_8859_1)).replaceAll("");
            for (MatchResult found : SUPER_SOURCE.matcher(text).results().toList()) {
                Path folder = module.resolveSibling(found.group(1)).normalize();
                if (folder.startsWith(root) && !folder.equals(root) && Files.isDirectory(folder)) replaceFrom(folder);
            }
        }
    }

    private void replaceFrom(Path folder) throws IOException {
        List<String> library = StrictfpTask.text("classes").lines().toList();
        for (Path file : filesIn(folder, ".java")) {
            Path name = folder.relativize(file);
            if (library.contains(name.toString().replaceAll("\\.java$", "").replaceAll("[/\\\\]", "."))) {
                Files.delete(file);
            } else if (Files.exists(root.resolve(name))) {
                context.info("strictfp: compiling GWT's replacement for " + name);
                Files.move(file, root.resolve(name), StandardCopyOption.REPLACE_EXISTING);
                moveJsniOut(root.resolve(name));
            }
        }
    }

    /** J2CL reads no JSNI, and takes such bodies from a file beside the class. */
    private static void moveJsniOut(Path file) throws IOException {
        String type = file.getFileName().toString().replaceAll("\\.java$", "");
        StringBuilder bodies = new StringBuilder();
        String source = JSNI.matcher(Files.readString(file, StandardCharsets.ISO_8859_1)).replaceAll(method -> {
            String name = "jsni" + method.start();
            String parameters = Arrays.stream(method.group(2).split(",")).map(each -> each.strip().replaceAll("(?s).*\\s", "")).collect(Collectors.joining(", "));
            String owner = method.group(1).matches("(?s).*\\bstatic\\b.*") ? type : type + ".prototype";
            String body = method.group(3).replace("$wnd", "goog.global").replace("$doc", "goog.global.document");
            bodies.append(owner + "." + name + " = function(" + parameters + ") {" + body + "};\n");
            return Matcher.quoteReplacement("@jsinterop.annotations.JsMethod(name = \"" + name + "\") " + method.group());
        });
        if (bodies.isEmpty()) return;
        Files.writeString(file, source, StandardCharsets.ISO_8859_1);
        Files.writeString(file.resolveSibling(type + ".native.js"), bodies, StandardCharsets.ISO_8859_1);
    }
}
