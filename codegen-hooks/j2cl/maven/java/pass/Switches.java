package strictfpj2cl.pass;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Respells switch expressions and `case ... ->` in Java 11, the newest that J2CL reads. An expression whose arms are
 * expressions becomes a chain of conditionals. Any other becomes a lambda, which works on copies of the local variables.
 */
final class Switches {
    private final Unit unit;
    private final Constants constants;
    private final Completion completion;
    /** The names that local variables have inside the lambda that is being written. */
    private Map<Element, String> copies = Map.of();
    private Set<Element> assigned;

    Switches(Unit unit, Constants constants) {
        this.unit = unit;
        this.constants = constants;
        completion = new Completion(constants);
    }

    void name(IdentifierTree node) {
        String copy = copies.isEmpty() ? null : copies.get(unit.element(node));
        if (copy != null && unit.isWritten(node)) unit.replace(node, copy);
    }

    void statement(SwitchTree node) {
        for (CaseTree arm : node.getCases()) {
            if (arm.getBody() != null && completion.completes(arm.getBody())) unit.surround(arm.getBody(), "", " break;");
            respellLabels(arm);
        }
    }

    private List<? extends ExpressionTree> labels(CaseTree arm) {
        List<? extends ExpressionTree> labels = arm.getExpressions();
        boolean isPattern = labels.isEmpty() && !unit.text.original.startsWith("default", unit.start(arm));
        if (isPattern || labels.stream().anyMatch(label -> label.getKind() == Tree.Kind.NULL_LITERAL)) {
            throw unit.refusal(arm, "J2CL has no patterns and no null in a case label");
        }
        return labels;
    }

    private void respellLabels(CaseTree arm) {
        List<? extends ExpressionTree> labels = labels(arm);
        for (int i = 1; i < labels.size(); i++) unit.text.replace(unit.end(labels.get(i - 1)), unit.start(labels.get(i)), ": case ");
        if (arm.getBody() == null) return;
        int end = labels.isEmpty() ? unit.start(arm) + "default".length() : unit.end(labels.get(labels.size() - 1));
        unit.text.replace(end, unit.start(arm.getBody()), ": ");
    }

    /** An arm's value, as the type of the whole expression. */
    private String result(ExpressionTree value, SwitchExpressionTree owner) {
        TypeMirror type = unit.type(owner);
        TypeKind boxed = unit.types.unboxed(type);
        // An int constant may be narrowed and boxed in one step, which no cast does.
        boolean boxes = boxed != TypeKind.NONE && !type.getKind().isPrimitive() && unit.type(value).getKind().isPrimitive();
        return "(" + unit.spell(type, owner) + ") " + (boxes ? "(" + JavaTypes.keyword(boxed) + ") (" : "(") + unit.code(value) + ")";
    }

    void yielded(YieldTree node, SwitchExpressionTree owner) {
        unit.replace(node, "return " + result(node.getValue(), owner) + ";");
    }

    /** `editParts` makes the edits inside the expression. */
    void expression(SwitchExpressionTree node, Runnable editParts) {
        List<? extends CaseTree> arms = node.getCases();
        if (arms.size() > 1 && arms.stream().allMatch(arm -> arm.getBody() instanceof ExpressionTree || arm.getBody() instanceof ThrowTree)) {
            editParts.run();
            chain(node);
            return;
        }
        Map<Element, String> outer = copies;
        Map<Element, String> own = new LinkedHashMap<>();
        for (Element variable : changingVariables(node)) own.put(variable, unit.freshName());
        copies = new HashMap<>(outer);
        copies.putAll(own);
        editParts.run();
        copies = outer;
        lambda(node, own);
    }

    private String matches(List<? extends ExpressionTree> labels) {
        return labels.stream().map(label -> {
            Element constant = unit.element(label);
            boolean isEnum = constant != null && constant.getKind() == ElementKind.ENUM_CONSTANT;
            return Unit.call("selects", isEnum ? unit.spell(constant.asType(), label) + "." + constant.getSimpleName() : Constants.literal(constants.of(label)));
        }).collect(Collectors.joining(" || ", "(", ")"));
    }

    private void chain(SwitchExpressionTree node) {
        List<? extends CaseTree> arms = node.getCases();
        ExpressionTree selector = node.getExpression();
        String selection = Unit.call(unit.kind(selector) == TypeKind.NONE ? "selectObject" : "select", unit.code(selector));
        StringBuilder code = new StringBuilder("(" + selection + " && ");
        int at = unit.end(selector);
        for (int i = 0; i < arms.size(); i++) {
            CaseTree arm = arms.get(i);
            List<? extends ExpressionTree> labels = labels(arm);
            ExpressionTree value = arm.getBody() instanceof ThrowTree thrown ? thrown.getExpression() : (ExpressionTree) arm.getBody();
            code.append(unit.text.breaksIn(at, unit.start(value)));
            at = unit.end(value);
            boolean isLast = i == arms.size() - 1;
            if (!isLast) {
                List<ExpressionTree> later = new ArrayList<>();
                for (CaseTree other : arms.subList(i + 1, arms.size())) later.addAll(labels(other));
                code.append(labels.isEmpty() ? "!" + matches(later) : matches(labels)).append(" ? ");
            }
            if (value == arm.getBody()) code.append(result(value, node));
            else code.append("(" + unit.spell(unit.type(node), node) + ") " + Unit.call("raise", unit.code(value)));
            code.append(isLast ? ")" : " : ");
        }
        unit.replace(node, code.toString());
    }

    private void lambda(SwitchExpressionTree node, Map<Element, String> own) {
        for (CaseTree arm : node.getCases()) {
            if (arm.getBody() instanceof ExpressionTree value) unit.replace(value, "return " + result(value, node));
            respellLabels(arm);
        }
        String cells = unit.freshName();
        Set<Element> changed = assignedIn(node);
        List<String> values = new ArrayList<>();
        StringBuilder copyIn = new StringBuilder();
        StringBuilder save = new StringBuilder();
        StringBuilder copyOut = new StringBuilder();
        own.forEach((variable, copy) -> {
            String name = copies.getOrDefault(variable, variable.getSimpleName().toString());
            String type = unit.spell(variable.asType(), node);
            String index = "[" + values.size() + "]";
            values.add(name);
            copyIn.append(type + " " + copy + " = (" + type + ") " + cells + index + "; ");
            if (!changed.contains(variable)) return;
            save.append(cells + index + " = " + copy + "; ");
            copyOut.append(", " + name + " = (" + type + ") " + Unit.OPS + ".cells" + index);
        });
        String body = "{ " + copyIn + "try { if (true) " + unit.code(node) + " return null; } finally { " + save + "} }";
        String run = Unit.call("enter", "new java.lang.Object[] {" + String.join(", ", values) + "}", cells + " -> " + body);
        unit.replace(node, "((" + unit.spell(unit.type(node), node) + ") " + Unit.call("leave", run + copyOut) + ")");
    }

    /** The local variables from outside the expression that it uses, and that a lambda could not. */
    private List<Element> changingVariables(SwitchExpressionTree node) {
        if (assigned == null) assigned = assignedIn(unit.tree);
        List<Element> used = new ArrayList<>();
        Set<Element> declared = new HashSet<>();
        new TreeScanner<Void, Void>() {
            @Override
            public Void scan(Tree part, Void none) {
                if (part instanceof VariableTree) declared.add(unit.element(part));
                if (part instanceof IdentifierTree) used.add(unit.element(part));
                return super.scan(part, none);
            }
        }.scan(node, null);
        return used.stream().distinct().filter(variable -> assigned.contains(variable) && !declared.contains(variable)).toList();
    }

    private Set<Element> assignedIn(Tree node) {
        Set<Element> variables = new HashSet<>();
        new TreeScanner<Void, Void>() {
            @Override
            public Void scan(Tree part, Void none) {
                ExpressionTree target = part instanceof AssignmentTree plain ? plain.getVariable()
                        : part instanceof CompoundAssignmentTree compound ? compound.getVariable()
                        : part instanceof UnaryTree step && Updates.STEPS.containsKey(step.getKind()) ? step.getExpression() : null;
                Element variable = Unit.bare(target) instanceof IdentifierTree name ? unit.element(name) : null;
                if (variable != null && !variable.getKind().isField()) variables.add(variable);
                return super.scan(part, none);
            }
        }.scan(node, null);
        return variables;
    }
}
