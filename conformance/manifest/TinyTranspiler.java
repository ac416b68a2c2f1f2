import com.google.gson.JsonPrimitive;
import com.sun.source.tree.*;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import javax.tools.ToolProvider;

/**
 * Prints a class of static formulas as a TypeScript module: {@code TinyTranspiler manifest.json Formulas.java}. A
 * method may declare variables and return an expression. Javac only parses; every type and rule is the manifest's.
 */
public final class TinyTranspiler {
    private final Templates templates;
    private final Map<String, String> variables = new HashMap<>();

    private TinyTranspiler(Templates templates) {
        this.templates = templates;
    }

    private String declare(VariableTree variable) {
        String type = templates.type(variable.getType().toString());
        variables.put(variable.getName().toString(), type);
        return variable.getName() + ": " + templates.annotation(type);
    }

    private String function(MethodTree method) {
        variables.clear();
        var parameters = new StringJoiner(", ");
        for (VariableTree parameter : method.getParameters()) parameters.add(declare(parameter));
        String result = templates.type(method.getReturnType().toString());
        var body = new StringBuilder();
        for (StatementTree statement : method.getBody().getStatements()) {
            body.append(switch (statement) {
                case VariableTree t ->
                    "  const %s = %s;\n".formatted(declare(t), as(t.getType(), t.getInitializer()).text());
                case ReturnTree t -> "  return %s;\n".formatted(as(method.getReturnType(), t.getExpression()).text());
                default -> throw new UnsupportedOperationException(statement.toString());
            });
        }
        String returns = templates.annotation(result);
        return "\nexport function %s(%s): %s {\n%s}\n".formatted(method.getName(), parameters, returns, body);
    }

    private Templates.Code as(Tree type, ExpressionTree value) {
        return templates.cast(templates.type(type.toString()), expression(value));
    }

    private Templates.Code expression(ExpressionTree tree) {
        return switch (tree) {
            case ParenthesizedTree t -> expression(t.getExpression());
            case IdentifierTree t when variables.containsKey(t.toString()) ->
                new Templates.Code(variables.get(t.toString()), t.toString());
            case LiteralTree t -> literal(t.getValue());
            case TypeCastTree t -> as(t.getType(), t.getExpression());
            case UnaryTree t when t.getKind().name().matches("UNARY_.*|.*_COMPLEMENT") ->
                templates.unary(t.toString().substring(0, 1), expression(t.getExpression()));
            case BinaryTree t ->
                templates.binary(spelling(t), expression(t.getLeftOperand()), expression(t.getRightOperand()));
            case MemberSelectTree t -> templates.field(templates.type(t.getExpression().toString()), name(t));
            case NewClassTree t ->
                templates.call(templates.type(t.getIdentifier().toString()), "<init>", null, all(t.getArguments()));
            case MethodInvocationTree t when t.getMethodSelect() instanceof MemberSelectTree callee -> {
                ExpressionTree target = callee.getExpression();
                boolean isStatic = target instanceof IdentifierTree && !variables.containsKey(target.toString());
                Templates.Code receiver = isStatic ? null : expression(target);
                String type = isStatic ? templates.type(target.toString()) : receiver.type();
                yield templates.call(type, name(callee), receiver, all(t.getArguments()));
            }
            default -> throw new UnsupportedOperationException(tree.toString());
        };
    }

    private List<Templates.Code> all(List<? extends ExpressionTree> trees) {
        return trees.stream().map(this::expression).toList();
    }

    private static String name(MemberSelectTree tree) {
        return tree.getIdentifier().toString();
    }

    /** Javac prints an operation as its operands with the operator between spaces. */
    private static String spelling(BinaryTree tree) {
        return tree.toString().substring(tree.getLeftOperand().toString().length()).split(" ")[1];
    }

    private Templates.Code literal(Object value) {
        return switch (value) {
            case Boolean truth -> new Templates.Code("Z", "" + truth);
            case Character character -> new Templates.Code("C", "" + (int) character);
            case Integer number -> new Templates.Code("I", "" + number);
            case Long number -> templates.longLiteral(number);
            case Float number -> new Templates.Code("F", "" + (double) number);
            case Double number -> new Templates.Code("D", "" + number);
            default -> new Templates.Code(Templates.STRING, new JsonPrimitive((String) value).toString());
        };
    }

    public static void main(String[] args) throws IOException {
        var javac = ToolProvider.getSystemJavaCompiler();
        var files = javac.getStandardFileManager(null, null, null).getJavaFileObjects(args[1]);
        var task = (JavacTask) javac.getTask(null, null, null, null, null, files);
        CompilationUnitTree unit = task.parse().iterator().next();

        var templates = new Templates(Files.readString(Path.of(args[0])));
        var transpiler = new TinyTranspiler(templates);
        var functions = new StringBuilder();
        for (Tree member : ((ClassTree) unit.getTypeDecls().getFirst()).getMembers()) {
            functions.append(transpiler.function((MethodTree) member));
        }
        System.out.print(templates.importStatements() + functions);
    }
}
