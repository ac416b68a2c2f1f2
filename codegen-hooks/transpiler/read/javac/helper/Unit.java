package reader;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** What the readers of one file's parts share: javac's knowledge of its trees, places, variables, and each other. */
final class Unit {
    final Hierarchy hierarchy;
    final Names names;
    final String text;
    /** The classes around the code that is being read, from the innermost. */
    final Deque<TypeElement> around = new ArrayDeque<>();

    final Declarations declarations = new Declarations(this);
    final Statements statements = new Statements(this);
    final Expressions expressions = new Expressions(this);
    final Members members = new Members(this);
    final Lambdas lambdas = new Lambdas(this);
    final Patterns patterns = new Patterns(this);

    private final Trees trees;
    private final SourceText source;
    private final CompilationUnitTree root;
    private final TreePath rootPath;
    private final Set<Element> sourceClasses;
    private final Collection<Node> problems;
    private final Map<Object, Integer> variableIds = new HashMap<>();

    Unit(
            Trees trees,
            Hierarchy hierarchy,
            SourceText source,
            CompilationUnitTree root,
            Set<Element> sourceClasses,
            Collection<Node> problems) {
        this.trees = trees;
        this.hierarchy = hierarchy;
        this.source = source;
        this.root = root;
        this.sourceClasses = sourceClasses;
        this.problems = problems;
        names = hierarchy.names;
        text = source.text();
        rootPath = new TreePath(root);
    }

    /** Unlike a stream, it adds little to the depth of a recursion. */
    static <T> List<Node> map(List<? extends T> items, Function<T, Node> read) {
        List<Node> nodes = new ArrayList<>(items.size());
        for (T item : items) nodes.add(read.apply(item));
        return nodes;
    }

    Node read() {
        return new Node()
                .with("path", source.path)
                .with("text", text)
                .with(
                        "packageName",
                        root.getPackageName() == null
                                ? ""
                                : elementOf(root.getPackageName()).toString())
                .with("isReached", source.className != null)
                .with("classes", declarations.classesOf(root));
    }

    // javac looks only at the last tree of a path, once that tree has been typed.
    Element elementOf(Tree tree) {
        return trees.getElement(new TreePath(rootPath, tree));
    }

    TypeMirror typeOf(Tree tree) {
        return trees.getTypeMirror(new TreePath(rootPath, tree));
    }

    boolean hasSource(TypeElement type) {
        return sourceClasses.contains(Hierarchy.outermost(type));
    }

    int start(Tree tree) {
        return (int) trees.getSourcePositions().getStartPosition(root, tree);
    }

    int end(Tree tree) {
        return (int) trees.getSourcePositions().getEndPosition(root, tree);
    }

    /** False for what javac has added. */
    boolean isWritten(Tree tree) {
        return tree != null && end(tree) >= 0;
    }

    private String textOf(Tree tree) {
        return start(tree) >= 0 && end(tree) > start(tree) ? text.substring(start(tree), end(tree)) : "";
    }

    /** The start of the token that follows a tree. */
    int after(Tree tree) {
        int at = end(tree);
        if (at < 0) return start(tree);
        while (at < text.length()) {
            if (Character.isWhitespace(text.charAt(at))) {
                at++;
            } else if (text.startsWith("/*", at)) {
                at = Math.max(at, text.indexOf("*/", at + 2)) + 2;
            } else if (text.startsWith("//", at)) {
                while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') at++;
            } else {
                break;
            }
        }
        return at;
    }

    Node spanned(String kind, Tree tree) {
        int at = start(tree);
        return Node.of(kind).with("at", at).with("end", Math.max(at, end(tree)));
    }

    Node typed(String kind, TypeMirror type, int at) {
        return Node.of(kind).with("type", names.erased(type)).with("at", at);
    }

    /** Bytes that the encoding does not allow do no harm in a comment, but would change a literal. */
    void checkEncoding(Tree literal) {
        Node problem = source.strayIn(start(literal), end(literal));
        if (problem != null) problems.add(problem);
    }

    /** For a kind of tree from a later Java than this reader knows. */
    Node unknown(Tree tree) {
        problems.add(source.problem(start(tree), "this kind of code is not supported: " + tree.getKind()));
        return new Node();
    }

    int idOf(Object variable) {
        return variableIds.computeIfAbsent(variable, absent -> variableIds.size());
    }

    Node variable(Object identity, CharSequence name, TypeMirror type) {
        return new Node()
                .with("id", idOf(identity))
                .with("name", name.length() == 0 ? "_" : name)
                .with("type", names.erased(type));
    }

    Node unnamedVariable(TypeMirror type) {
        return variable(new Object(), "_", type);
    }

    Node variable(VariableTree tree) {
        Element element = elementOf(tree);
        // javac fills in the type of a `var`, and makes a resource final.
        boolean saysFinal = tree.getModifiers().getFlags().contains(Modifier.FINAL)
                && textOf(tree.getModifiers()).contains("final");
        boolean spellsType =
                isWritten(tree.getType()) && !textOf(tree.getType()).equals("var");
        return variable(element, tree.getName(), element.asType())
                .with("generic", spellsType ? names.genericIfAny(element.asType()) : null)
                .with("isFinal", saysFinal);
    }

    static Node local(Node variable, int at) {
        return Node.of("local")
                .with("type", variable.get("type"))
                .with("at", at)
                .with("id", variable.get("id"));
    }
}
