package org.bitwave.bulk.generate;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.type.PrimitiveType.Primitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Rewrites what Aparapi would translate into OpenCL C of another meaning. */
final class Workarounds {
    /** Aparapi compares longs by subtracting them, which overflows. */
    private static final String COMPARE = "int NAME(long a, long b) { long least = min(a, b); if ((a ^ b) == 0L) "
            + "{ return 0; } if ((least ^ a) == 0L) { return -1; } return 1; }";
    /** In OpenCL C these two results are unsigned, until they are returned. */
    private static final String SHIFT = "TYPE NAME(TYPE a, long bits) { return a >>> bits; }";
    private static final String ABS = "TYPE NAME(TYPE a) { return abs(a); }";
    /** OpenCL C wants both arguments in one type, and a byte is not widened for it. */
    private static final String WHOLE_EXTREME = "TYPE NAME(TYPE a, TYPE b) { return CALL(a, b); }";
    /** Java's gives NaN if either is NaN, and tells the two zeros apart. */
    private static final String FLOATING_EXTREME = "TYPE NAME(TYPE a, TYPE b) { if (a BEATS b) { return a; } "
            + "if (b BEATS a) { return b; } if (a != b) { return a + b; } if (1 / a BEATS 1 / b) { return a; } "
            + "return b; }";

    private final Routine routine;
    private final Types types;
    private final Map<String, String> helperNames = new HashMap<>();
    private final List<String> helpers = new ArrayList<>();

    Workarounds(Routine routine) {
        this.routine = routine;
        this.types = new Types(routine);
    }

    /** The source of the methods that the rewritten code calls. */
    List<String> helpers() {
        return helpers;
    }

    void apply() {
        // Types are worked out first, while the tree is still the user's.
        List<Runnable> changes = new ArrayList<>();
        for (Node node : routine.all(Node.class)) {
            if (node instanceof VariableDeclarator variable && variable.getInitializer().isEmpty()) {
                // Aparapi declares a variable where it is first set, which may be an inner block.
                changes.add(() -> variable.setInitializer(Trees.expression(Types.zero(variable.getType()))));
            } else if (node instanceof BinaryExpr binary) {
                planBinary(binary, changes);
            } else if (node instanceof MethodCallExpr call && MathCalls.isQualified(call)) {
                planMath(call, changes);
            } else if (node instanceof UnaryExpr unary) {
                planUnary(unary, changes);
            } else if (node instanceof AssignExpr assignment
                    && assignment.getOperator() == AssignExpr.Operator.REMAINDER) {
                refuseFloatingRemainder(assignment, List.of(assignment.getTarget(), assignment.getValue()));
            }
        }
        changes.forEach(Runnable::run);
    }

    private void planBinary(BinaryExpr binary, List<Runnable> changes) {
        List<Expression> operands = List.of(binary.getLeft(), binary.getRight());
        Primitive type = types.of(binary);
        if (binary.getOperator() == BinaryExpr.Operator.REMAINDER) {
            refuseFloatingRemainder(binary, operands);
        } else if (binary.getOperator() == BinaryExpr.Operator.UNSIGNED_RIGHT_SHIFT) {
            String name = helper("shift", type, SHIFT);
            changes.add(() -> Trees.replace(binary, () -> call(name, binary)));
        } else if (type == Primitive.BOOLEAN && types.common(operands) == Primitive.LONG
                && !binary.getRight().toString().matches("0[lL]?")) {
            String name = helper("compare", Primitive.LONG, COMPARE);
            changes.add(() -> Trees.replace(binary,
                    () -> new BinaryExpr(call(name, binary), Trees.expression("0"), binary.getOperator())));
        } else if (type == Primitive.BOOLEAN && Types.isFloating(types.common(operands)) && isNegated(binary)) {
            // Aparapi turns !(a < b) into a >= b, which differs for NaN.
            String name = helper(binary.getOperator().name().toLowerCase(Locale.ROOT).replace("_", ""),
                    types.common(operands), "boolean NAME(TYPE a, TYPE b) { if (a " + binary.getOperator().asString()
                            + " b) { return true; } return false; }");
            changes.add(() -> Trees.replace(binary, () -> call(name, binary)));
        }
    }

    private static boolean isNegated(Node node) {
        return node instanceof Expression && (isNegated(Trees.parent(node))
                || (node instanceof UnaryExpr unary && unary.getOperator() == UnaryExpr.Operator.LOGICAL_COMPLEMENT));
    }

    private void planUnary(UnaryExpr unary, List<Runnable> changes) {
        if (unary.getOperator() == UnaryExpr.Operator.MINUS
                && Trees.bare(unary.getExpression()) instanceof UnaryExpr inner
                && inner.getOperator().asString().startsWith("-")) {
            // Aparapi would print two minus signs side by side.
            String name = helper("negate", types.of(unary), "TYPE NAME(TYPE a) { return -a; }");
            changes.add(() -> Trees.replace(unary, () -> new MethodCallExpr(name, unary.getExpression())));
        } else if (Trees.changedBy(unary) != null && !Trees.changedBy(unary).isNameExpr()) {
            AssignExpr.Operator step = unary.getOperator().asString().equals("++") ? AssignExpr.Operator.PLUS
                    : AssignExpr.Operator.MINUS;
            changes.add(() -> Trees.replace(unary,
                    () -> new AssignExpr(unary.getExpression(), Trees.expression("1"), step)));
        }
    }

    private void planMath(MethodCallExpr call, List<Runnable> changes) {
        String function = call.getNameAsString();
        Primitive type = types.of(call);
        if (!MathCalls.OF_ANY_TYPE.contains(function)) {
            if (!MathCalls.EXACT.contains(function)) {
                routine.source.warn(call, "a device may round Math." + function + " otherwise than Java does");
            }
            return;
        }
        String template = function.equals("abs") ? ABS : Types.isFloating(type) ? FLOATING_EXTREME : WHOLE_EXTREME;
        String name = helper(function, type,
                template.replace("CALL", function).replace("BEATS", function.equals("min") ? "<" : ">"));
        changes.add(() -> call.removeScope().setName(name));
    }

    private void refuseFloatingRemainder(Node place, List<Expression> operands) {
        if (Types.isFloating(types.common(operands))) {
            throw routine.source.refusal(place, "a kernel cannot have % on floating-point numbers; use Math.floor");
        }
    }

    private static Expression call(String name, BinaryExpr operands) {
        return new MethodCallExpr(null, name,
                new NodeList<>(Trees.bare(operands.getLeft()), Trees.bare(operands.getRight())));
    }

    private String helper(String verb, Primitive type, String template) {
        String typeName = type.asString();
        return helperNames.computeIfAbsent(verb + Character.toUpperCase(typeName.charAt(0)) + typeName.substring(1),
                wanted -> {
                    String name = routine.names.newMethod(wanted);
                    helpers.add("private " + template.replace("TYPE", typeName).replace("NAME", name));
                    return name;
                });
    }
}
