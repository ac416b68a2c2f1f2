package strictfpj2cl.pass;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Edits Java source so that J2CL and Closure Compiler keep its numbers exact. Every line stays where it was. */
public final class Pass {
    /**
     * Each message starts with file:line:column.
     *
     * @param edited the new text of each file that needs one
     * @param errors why no text is given
     * @param unresolved what javac could not make sense of. Those expressions are as they were
     */
    public record Result(Map<Path, String> edited, List<String> errors, List<String> unresolved) {}

    /** A chain of `+` is as deep as it is long. */
    private static final long STACK_BYTES = 256L << 20;

    private final Rules rules;
    private final Collection<String> excluded;

    /** The excluded names are those of classes and packages. */
    public Pass(Rules rules, Collection<String> excluded) {
        this.rules = rules;
        this.excluded = excluded;
    }

    /** The files are relative to the root. Messages put the prefix before their names. */
    public Result run(Path root, List<Path> files, List<File> classpath, String prefix) throws InterruptedException {
        FutureTask<Result> work = new FutureTask<>(() -> edit(root.toAbsolutePath().normalize(), files, classpath, prefix));
        Thread thread = new Thread(null, work, "strictfp", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            return work.get();
        } catch (ExecutionException e) {
            throw new IllegalStateException("strictfp could not edit the sources", e.getCause());
        }
    }

    private Result edit(Path root, List<Path> files, List<File> classpath, String prefix) throws IOException {
        Result result = new Result(new HashMap<>(), new ArrayList<>(), new ArrayList<>());
        List<Path> sources = files.stream().filter(file -> !file.endsWith("module-info.java")).map(root::resolve).toList();
        if (sources.isEmpty()) return result;
        List<String> options = new ArrayList<>(List.of("-proc:none", "-Xmaxerrs", "10000", "-XDshould-stop.ifError=FLOW", "-XDallowStringFolding=false"));
        // A library may emulate a part of the JDK.
        if (files.stream().anyMatch(file -> file.startsWith("java"))) {
            options.addAll(List.of("--patch-module", "java.base=" + root, "--add-reads", "java.base=ALL-UNNAMED"));
        }
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        try (StandardJavaFileManager manager = javac.getStandardFileManager(found, Locale.ROOT, StandardCharsets.UTF_8)) {
            manager.setLocation(StandardLocation.CLASS_PATH, classpath);
            manager.setLocation(StandardLocation.SOURCE_PATH, List.of());
            JavacTask task = (JavacTask) javac.getTask(null, manager, found, options, null, manager.getJavaFileObjectsFromPaths(sources));
            Iterable<? extends CompilationUnitTree> trees = task.parse();
            describe(found, root, prefix, result.errors);
            if (!result.errors.isEmpty()) return result;
            task.analyze();
            describe(found, root, prefix, result.unresolved);
            for (CompilationUnitTree tree : trees) {
                Path file = root.relativize(Path.of(tree.getSourceFile().toUri()));
                Unit unit = new Unit(task, tree, prefix + file, rules);
                try {
                    String text = new Rewriter(unit, excluded).rewrite();
                    if (!text.equals(unit.text.original)) result.edited.put(file, text);
                } catch (Unit.Refusal e) {
                    result.errors.add(e.getMessage());
                }
            }
        }
        return result;
    }

    private static void describe(DiagnosticCollector<JavaFileObject> found, Path root, String prefix, List<String> messages) {
        for (Diagnostic<? extends JavaFileObject> each : found.getDiagnostics()) {
            if (each.getKind() != Diagnostic.Kind.ERROR) continue;
            String file = each.getSource() == null ? "" : root.relativize(Path.of(each.getSource().toUri())).toString();
            messages.add(prefix + file + ":" + each.getLineNumber() + ":" + each.getColumnNumber() + ": " + each.getMessage(Locale.ROOT).replaceAll("\\s+", " "));
        }
    }
}
