package strictfpj2cl.pass;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** One attributed file, with its text. */
final class Unit {
    /** Something that the pass cannot translate. The message starts with its place. */
    static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        Refusal(String message) {
            super(message);
        }
    }

    /** The classes that edited code calls. Their sources are in the folder support. */
    static final String OPS = "StrictfpOps";
    static final String HOST = "StrictfpHost";

    final CompilationUnitTree tree;
    final Text text;
    final Rules rules;
    final JavaTypes types;
    private final Trees trees;
    private final TreePath root;
    private final String name;
    private int names;

    Unit(JavacTask task, CompilationUnitTree tree, String name, Rules rules) throws IOException {
        this.tree = tree;
        this.name = name;
        this.rules = rules;
        text = new Text(tree.getSourceFile().getCharContent(true).toString());
        trees = Trees.instance(task);
        types = new JavaTypes(task.getTypes(), task.getElements());
        root = new TreePath(tree);
    }

    /** Javac keeps types and symbols in the nodes, so the way to a node does not matter. */
    TypeMirror type(Tree node) {
        return trees.getTypeMirror(new TreePath(root, node));
    }

    Element element(Tree node) {
        return trees.getElement(new TreePath(root, node));
    }

    /** The primitive that an expression is or unboxes to, or else NONE. */
    TypeKind kind(Tree node) {
        return types.unboxed(type(node));
    }

    int start(Tree node) {
        return (int) trees.getSourcePositions().getStartPosition(tree, node);
    }

    int end(Tree node) {
        return (int) trees.getSourcePositions().getEndPosition(tree, node);
    }

    /** False for what javac has added, such as a default constructor. */
    boolean isWritten(Tree node) {
        return start(node) >= 0 && end(node) > start(node);
    }

    String code(Tree node) {
        return text.slice(start(node), end(node));
    }

    void replace(Tree node, String code) {
        text.replace(start(node), end(node), code);
    }

    void surround(Tree node, String before, String after) {
        replace(node, before + code(node) + after);
    }

    String freshName() {
        return "$fp" + names++;
    }

    /** A type as source spells it. The node is blamed if it has no name. */
    String spell(TypeMirror type, Tree blamed) {
        String spelled = types.spell(type);
        if (spelled == null) throw refusal(blamed, "this needs a name for the type " + type + ": make it a named class");
        return spelled;
    }

    Refusal refusal(Tree node, String cause) {
        long line = tree.getLineMap().getLineNumber(start(node));
        long column = start(node) - tree.getLineMap().getStartPosition(line) + 1;
        return new Refusal(name + ":" + line + ":" + column + ": " + cause);
    }

    static ExpressionTree bare(ExpressionTree node) {
        return node instanceof ParenthesizedTree inner ? bare(inner.getExpression()) : node;
    }

    static String call(String method, String... arguments) {
        return OPS + "." + method + "(" + String.join(", ", arguments) + ")";
    }
}
