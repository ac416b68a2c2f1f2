package reader;

import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.type.TypeMirror;

/** Reads patterns and the cases of switches. Their trees are newer than JDK 17, which must compile this, hence the reflection. */
final class Patterns {
    private static final boolean HAS_PATTERN_SWITCH = Runtime.version().feature() >= 21;

    private final Unit unit;

    Patterns(Unit unit) {
        this.unit = unit;
    }

    private static Object part(Tree tree, String treeInterface, String getter) {
        try {
            return Class.forName("com.sun.source.tree." + treeInterface)
                    .getMethod(getter)
                    .invoke(tree);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<Tree> parts(Tree tree, String treeInterface, String getter) {
        return ((List<?>) part(tree, treeInterface, getter))
                .stream().map(Tree.class::cast).toList();
    }

    Node test(TypeMirror type) {
        return new Node().with("type", unit.names.erased(type));
    }

    /** `component` is the type of the record's component that it stands for, if any. */
    Node read(Tree tree, TypeMirror component) {
        if (tree instanceof BindingPatternTree binding) {
            return test(unit.elementOf(binding.getVariable()).asType())
                    .with("variable", unit.variable(binding.getVariable()));
        }
        return switch (tree.getKind().name()) {
            case "ANY_PATTERN" -> test(component);
            case "DECONSTRUCTION_PATTERN" -> deconstruction(tree);
            default -> unit.unknown(tree);
        };
    }

    private Node deconstruction(Tree tree) {
        TypeMirror record = unit.typeOf(tree);
        List<? extends RecordComponentElement> declared =
                unit.hierarchy.classOf(record).getRecordComponents();
        List<Node> components = new ArrayList<>();
        for (Tree nested : parts(tree, "DeconstructionPatternTree", "getNestedPatterns")) {
            ExecutableElement accessor = declared.get(components.size()).getAccessor();
            TypeMirror type = unit.hierarchy.typeIn(record, accessor).getReturnType();
            components.add(new Node()
                    .with("accessor", unit.names.key(accessor))
                    .with("type", unit.names.erased(type))
                    .with("pattern", read(nested, type)));
        }
        return test(record).with("components", components);
    }

    Node cases(ExpressionTree selector, List<? extends CaseTree> cases) {
        return new Node()
                .with("selector", unit.expressions.header(selector))
                .with("cases", Unit.map(cases, this::oneCase));
    }

    private Node oneCase(CaseTree tree) {
        List<Node> labels = Unit.map(tree.getExpressions(), unit.expressions::read);
        List<Node> patterns = new ArrayList<>();
        boolean isDefault = !HAS_PATTERN_SWITCH && labels.isEmpty();
        for (Tree label : HAS_PATTERN_SWITCH ? parts(tree, "CaseTree", "getLabels") : List.<Tree>of()) {
            String kind = label.getKind().name();
            if (kind.equals("PATTERN_CASE_LABEL"))
                patterns.add(read((Tree) part(label, "PatternCaseLabelTree", "getPattern"), null));
            isDefault |= kind.equals("DEFAULT_CASE_LABEL");
        }
        return new Node()
                .with("at", unit.start(tree))
                .with("end", unit.end(tree))
                .with("labels", labels)
                .with("patterns", patterns.isEmpty() ? null : patterns)
                .with(
                        "guard",
                        HAS_PATTERN_SWITCH
                                ? unit.expressions.optional((ExpressionTree) part(tree, "CaseTree", "getGuard"))
                                : null)
                .with("isDefault", isDefault)
                .with("isRule", tree.getCaseKind() == CaseTree.CaseKind.RULE)
                .with("body", body(tree));
    }

    private List<Node> body(CaseTree tree) {
        if (tree.getCaseKind() != CaseTree.CaseKind.RULE) return unit.statements.list(tree.getStatements());
        if (tree.getBody() instanceof StatementTree statement) return unit.statements.inside(statement);
        return List.of(unit.statements.withValue("yield", tree.getBody(), (ExpressionTree) tree.getBody()));
    }
}
