package reader;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** One run of javac up to its checks of flow, and the errors that it found in each file. */
final class Compilation {
    private static final List<String> OPTIONS = List.of(
            "-proc:none",
            "-nowarn",
            "-Xlint:none",
            "-Xprefer:source",
            // An error in a file that the program does not reach must neither stop the work nor crowd out others.
            "-Xmaxerrs",
            "1000000",
            "--should-stop=ifError=FLOW",
            // The parser would join `"a" + "b"`, and lose the places of the parts.
            "-XDallowStringFolding=false");

    final JavacTask task;
    final Map<JavaFileObject, CompilationUnitTree> units = new HashMap<>();
    /** Wherever they are, they may be the cause of errors elsewhere. */
    final List<Node> syntaxErrors = new ArrayList<>();

    private final Map<JavaFileObject, List<Node>> errors = new LinkedHashMap<>();
    private final List<String> placelessErrors = new ArrayList<>();
    private boolean isParsing;

    Compilation(Request request) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        SourcePath files = new SourcePath(compiler.getStandardFileManager(this::note, Locale.ROOT, null), request);
        task = (JavacTask) compiler.getTask(Writer.nullWriter(), files, this::note, OPTIONS, null, request.sources);
        task.setLocale(Locale.ROOT);
        task.addTaskListener(new TaskListener() {
            @Override
            public void started(TaskEvent event) {
                isParsing = event.getKind() == TaskEvent.Kind.PARSE;
            }

            @Override
            public void finished(TaskEvent event) {
                if (event.getKind() == TaskEvent.Kind.PARSE)
                    units.put(SourceText.behind(event.getSourceFile()), event.getCompilationUnit());
                isParsing = false;
            }
        });
    }

    /** Says whether the given files were well-formed enough to be typed. */
    boolean run() throws IOException {
        task.parse();
        boolean isParsed = errors.isEmpty();
        try {
            if (isParsed) task.analyze();
        } catch (IllegalStateException crash) {
            if (crash.getCause() instanceof VirtualMachineError cause) throw cause;
            // javac's recovery from an error is not perfect, and the command passes over such a crash too.
            if (errors.isEmpty()) throw new BadInput("javac itself failed on these sources: " + crash.getCause());
            isParsed = false;
        }
        if (!placelessErrors.isEmpty()) throw new BadInput(placelessErrors.get(0));
        return isParsed;
    }

    List<Node> errorsIn(JavaFileObject file) {
        return errors.getOrDefault(file, List.of());
    }

    List<Node> allErrors() {
        return errors.values().stream().flatMap(List::stream).toList();
    }

    private void note(Diagnostic<? extends JavaFileObject> diagnostic) {
        if (diagnostic.getKind() != Diagnostic.Kind.ERROR) return;
        String message = diagnostic
                .getMessage(Locale.ROOT)
                .strip()
                .replaceAll(";?\\s*\n\\s*", "; ")
                .replaceAll(": {2,}", ": ");
        if (!(diagnostic.getSource() instanceof SourceText source)) {
            placelessErrors.add(message);
            return;
        }
        int at = (int) Math.max(0, diagnostic.getPosition());
        Node stray = source.strayIn(at, at + 1);
        Node problem = stray != null ? stray : source.problem(at, message);
        errors.computeIfAbsent(source, file -> new ArrayList<>()).add(problem);
        if (isParsing) syntaxErrors.add(problem);
    }
}
