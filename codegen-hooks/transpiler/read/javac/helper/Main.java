package reader;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;

/**
 * Reads a request from standard input, and writes to the file that its argument names one line of JSON for each unit,
 * external class or problem. A unit is written if it was given, or if one that was written names a class of it.
 */
public final class Main {
    /** javac recurses once for each term of a sum. Only the part that is used takes memory. */
    private static final long STACK_BYTES = 1L << 30;

    private final Request request;
    private final Writer out;
    private final Compilation compilation;
    private final Set<Node> problems = new LinkedHashSet<>();
    private final Map<Element, JavaFileObject> filesOfClasses = new HashMap<>();

    private Main(Request request, Writer out) throws IOException {
        this.request = request;
        this.out = out;
        compilation = new Compilation(request);
    }

    public static void main(String[] args) throws Exception {
        FutureTask<Void> work = new FutureTask<>(() -> {
            try (Writer out = Files.newBufferedWriter(Path.of(args[0]))) {
                answer(out);
            }
            return null;
        });
        new Thread(null, work, "reader", STACK_BYTES).start();
        work.get();
    }

    private static void answer(Writer out) throws IOException {
        String failure;
        try {
            new Main(new Request(new BufferedInputStream(System.in)), out).read();
            return;
        } catch (BadInput e) {
            failure = e.getMessage();
        } catch (StackOverflowError e) {
            failure = "the sources nest too deeply for javac";
        } catch (OutOfMemoryError e) {
            failure = "javac ran out of memory: give it more, as in JDK_JAVA_OPTIONS=-Xmx8g";
        }
        new Node().with("failure", failure).writeLine(out);
    }

    private void read() throws IOException {
        if (compilation.run()) writeReached();
        else problems.addAll(compilation.allErrors());
        if (!problems.isEmpty()) problems.addAll(compilation.syntaxErrors);
        for (Node problem : problems) new Node().with("problem", problem).writeLine(out);
    }

    private void writeReached() throws IOException {
        Trees trees = Trees.instance(compilation.task);
        Names names = new Names(compilation.task.getElements(), compilation.task.getTypes());
        Hierarchy hierarchy = new Hierarchy(names);
        compilation.units.forEach((file, unit) -> {
            if (request.stubs.contains(file)) return;
            TreePath path = new TreePath(unit);
            unit.getTypeDecls().forEach(type -> filesOfClasses.put(trees.getElement(new TreePath(path, type)), file));
        });
        Deque<JavaFileObject> waiting = new ArrayDeque<>(request.sources);
        Set<JavaFileObject> reached = new HashSet<>(waiting);
        while (!waiting.isEmpty()) {
            SourceText file = (SourceText) waiting.remove();
            problems.addAll(compilation.errorsIn(file));
            if (!compilation.errorsIn(file).isEmpty()) continue;
            CompilationUnitTree tree = compilation.units.get(file);
            new Node()
                    .with("unit", new Unit(trees, hierarchy, file, tree, filesOfClasses.keySet(), problems).read())
                    .writeLine(out);
            for (TypeElement named = names.nextNamed(); named != null; named = names.nextNamed()) {
                JavaFileObject home = filesOfClasses.get(Hierarchy.outermost(named));
                if (home == null) writeExternal(named, hierarchy);
                else if (reached.add(home)) waiting.add(home);
            }
        }
    }

    private void writeExternal(TypeElement type, Hierarchy hierarchy) throws IOException {
        List<String> supertypes = hierarchy.directSupertypes(type).stream()
                .map(hierarchy.names::of)
                .toList();
        Node external = new Node()
                .with("type", hierarchy.names.of(type))
                .with("kind", type.getKind().isInterface() ? "interface" : "class")
                .with("supertypes", supertypes);
        new Node().with("external", external).writeLine(out);
    }
}
