package strictfpj2cl.pass;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreeScanner;
import java.util.List;
import javax.lang.model.element.Name;

/** Whether a statement can complete normally, by JLS 14.22. A `break` after one that cannot would not compile. */
final class Completion {
    private final Constants constants;

    Completion(Constants constants) {
        this.constants = constants;
    }

    boolean completes(Tree node) {
        return completes(node, null);
    }

    private boolean completes(Tree node, Name label) {
        if (node instanceof BlockTree block) return completeAll(block.getStatements());
        if (node instanceof SynchronizedTree locked) return completes(locked.getBlock());
        if (node instanceof IfTree choice) {
            return choice.getElseStatement() == null || completes(choice.getThenStatement()) || completes(choice.getElseStatement());
        }
        if (node instanceof LabeledStatementTree named) {
            return completes(named.getStatement(), named.getLabel()) || jumps(named, Tree.Kind.BREAK, named.getLabel());
        }
        if (node instanceof WhileLoopTree loop) return !isEndless(loop.getCondition()) || jumps(node, Tree.Kind.BREAK, null);
        if (node instanceof ForLoopTree loop) return !isEndless(loop.getCondition()) || jumps(node, Tree.Kind.BREAK, null);
        if (node instanceof DoWhileLoopTree loop) {
            boolean isTested = completes(loop.getStatement()) || jumps(node, Tree.Kind.CONTINUE, null) || jumps(node, Tree.Kind.CONTINUE, label);
            return isTested && !isEndless(loop.getCondition()) || jumps(node, Tree.Kind.BREAK, null);
        }
        if (node instanceof TryTree attempt) {
            boolean ends = completes(attempt.getBlock()) || attempt.getCatches().stream().anyMatch(each -> completes(each.getBlock()));
            return ends && (attempt.getFinallyBlock() == null || completes(attempt.getFinallyBlock()));
        }
        if (node instanceof SwitchTree selection) {
            List<? extends CaseTree> cases = selection.getCases();
            if (cases.stream().noneMatch(each -> each.getExpressions().isEmpty()) || jumps(node, Tree.Kind.BREAK, null)) return true;
            CaseTree last = cases.get(cases.size() - 1);
            return last.getBody() == null ? completeAll(last.getStatements()) : cases.stream().anyMatch(each -> completes(each.getBody()));
        }
        return !List.of(Tree.Kind.RETURN, Tree.Kind.THROW, Tree.Kind.BREAK, Tree.Kind.CONTINUE, Tree.Kind.YIELD).contains(node.getKind());
    }

    /** Javac has checked that each is reachable, so the last one decides. */
    private boolean completeAll(List<? extends Tree> statements) {
        return statements.isEmpty() || completes(statements.get(statements.size() - 1));
    }

    private boolean isEndless(ExpressionTree condition) {
        return condition == null || Boolean.TRUE.equals(constants.of(condition));
    }

    /** Whether a jump of this kind, with this label or with none, goes to the statement. */
    private boolean jumps(Tree target, Tree.Kind kind, Name label) {
        return Boolean.TRUE.equals(target.accept(new TreeScanner<Boolean, Void>() {
            @Override
            public Boolean scan(Tree node, Void none) {
                if (node instanceof BreakTree jump) return kind == Tree.Kind.BREAK && jump.getLabel() == label;
                if (node instanceof ContinueTree jump) return kind == Tree.Kind.CONTINUE && jump.getLabel() == label;
                if (node instanceof TryTree attempt && attempt.getFinallyBlock() != null && !completes(attempt.getFinallyBlock())) {
                    return scan(attempt.getFinallyBlock(), none);
                }
                boolean takesJumps = node instanceof WhileLoopTree || node instanceof DoWhileLoopTree || node instanceof ForLoopTree
                        || node instanceof EnhancedForLoopTree || node instanceof SwitchTree && kind == Tree.Kind.BREAK;
                return label == null && takesJumps ? Boolean.FALSE : super.scan(node, none);
            }

            @Override
            public Boolean reduce(Boolean a, Boolean b) {
                return Boolean.TRUE.equals(a) || Boolean.TRUE.equals(b);
            }
        }, null));
    }
}
