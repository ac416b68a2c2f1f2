import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Compiles and runs one program after another in memory, since starting javac costs more than a thousand cases do. A
 * request is a line: the path and the text of each file, parted by form feeds, with tabs for line ends. The first file
 * has the main class. The answer is a line too: "output", "errors" or "crash", a tab, and the details.
 */
public class CompileServer {
    // Linking each concatenation by invokedynamic would take longer than all the rest.
    private static final List<String> OPTIONS =
            List.of("-proc:none", "-g:none", "-nowarn", "-Xmaxerrs", "1000000", "-XDstringConcat=inline");
    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
    private static final JavaFileManager PLATFORM = JAVAC.getStandardFileManager(null, null, null);

    private static final class Classes extends ClassLoader {
        private final Map<String, ByteArrayOutputStream> code = new HashMap<>();

        JavaFileManager receiver() {
            return new ForwardingJavaFileManager<>(PLATFORM) {
                @Override
                public JavaFileObject getJavaFileForOutput(
                        Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                    return new SimpleJavaFileObject(URI.create("memory:/" + name), kind) {
                        @Override
                        public OutputStream openOutputStream() {
                            return code.computeIfAbsent(name, key -> new ByteArrayOutputStream());
                        }
                    };
                }
            };
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (!code.containsKey(name)) throw new ClassNotFoundException(name);
            byte[] bytes = code.get(name).toByteArray();
            return defineClass(name, bytes, 0, bytes.length);
        }
    }

    private static String answer(String[] request) throws ReflectiveOperationException {
        var files = new ArrayList<JavaFileObject>();
        for (int i = 0; i < request.length; i += 2) {
            files.add(SimpleJavaFileObject.forSource(URI.create("memory:/" + request[i]), request[i + 1]));
        }
        var classes = new Classes();
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        if (!JAVAC.getTask(Writer.nullWriter(), classes.receiver(), diagnostics, OPTIONS, null, files).call()) {
            String errors = diagnostics.getDiagnostics().stream()
                    .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                    .map(each -> each.getSource().getName() + " " + each.getLineNumber() + " "
                            + each.getMessage(Locale.ROOT).split("\n")[0])
                    .collect(Collectors.joining("\t"));
            return errors.isEmpty() ? "crash\tjavac fails without an error" : "errors\t" + errors;
        }
        var output = new ByteArrayOutputStream();
        System.setOut(new PrintStream(output));
        String mainClass = request[0].replace(".java", "").replace('/', '.');
        classes.loadClass(mainClass).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        return "output\t" + output.toString().replace('\n', '\t');
    }

    public static void main(String[] args) throws IOException {
        PrintStream answers = System.out;
        var requests = new BufferedReader(new InputStreamReader(System.in));
        for (String request; (request = requests.readLine()) != null; ) {
            try {
                answers.println(answer(request.replace('\t', '\n').split("\f")));
            } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
                answers.println("crash\t" + e.toString().split("\n")[0]);
            }
        }
    }
}
