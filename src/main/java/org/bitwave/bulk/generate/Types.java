package org.bitwave.bulk.generate;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.DoubleLiteralExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithType;
import com.github.javaparser.ast.type.PrimitiveType.Primitive;
import com.github.javaparser.ast.type.Type;
import java.util.List;

/** The type that Java computes an expression in. Anything narrower than int counts as int. */
final class Types {
    private static final List<Primitive> WIDEST_FIRST =
            List.of(Primitive.DOUBLE, Primitive.FLOAT, Primitive.LONG, Primitive.INT, Primitive.BOOLEAN);
    private static final List<Class<?>> LIBRARY = List.of(Math.class, Byte.class, Short.class, Character.class,
            Integer.class, Long.class, Float.class, Double.class);

    private final Routine routine;

    Types(Routine routine) {
        this.routine = routine;
    }

    static boolean isBoolean(Type type) {
        return named(type.asString()) == Primitive.BOOLEAN;
    }

    static boolean isFloating(Primitive type) {
        return type == Primitive.FLOAT || type == Primitive.DOUBLE;
    }

    static String zero(Type type) {
        return isBoolean(type) ? "false" : "0";
    }

    /** The type of a constant such as {@code Double.MAX_VALUE}, or null if the field is none. */
    static Primitive ofLibraryConstant(FieldAccessExpr field) {
        return LIBRARY.stream().filter(owner -> owner.getSimpleName().equals(field.getScope().toString()))
                .flatMap(owner -> List.of(owner.getFields()).stream())
                .filter(known -> known.getName().equals(field.getNameAsString()) && known.getType().isPrimitive())
                .map(known -> named(known.getType().getName())).findFirst().orElse(null);
    }

    private static Primitive named(String type) {
        return WIDEST_FIRST.stream().filter(known -> known.asString().equals(type)).findFirst().orElse(Primitive.INT);
    }

    private static Primitive declared(Node declaration) {
        return named(((NodeWithType<?, ?>) declaration).getType().getElementType().asString());
    }

    /** The type that operands are brought to. */
    Primitive common(List<Expression> operands) {
        List<Primitive> types = operands.stream().map(this::of).toList();
        return WIDEST_FIRST.stream().filter(types::contains).findFirst().orElse(Primitive.INT);
    }

    Primitive of(Expression bracketed) {
        Expression expression = Trees.bare(bracketed);
        if (expression instanceof NameExpr name) {
            Node variable = Trees.declaration(name);
            return declared(variable != null ? variable : routine.useConstant(name));
        } else if (expression instanceof ArrayAccessExpr access) {
            InstanceArray array = routine.arrayOf(access);
            return array != null ? named(array.element().asString()) : of(access.getName());
        } else if (expression instanceof FieldAccessExpr field) {
            return routine.entry.getParameterByName(field.getNameAsString()).map(Types::declared)
                    .orElse(ofLibraryConstant(field) != null ? ofLibraryConstant(field) : Primitive.INT);
        } else if (expression instanceof MethodCallExpr call) {
            return routine.callee(call) != null ? declared(routine.callee(call))
                    : MathCalls.OF_ANY_TYPE.contains(call.getNameAsString()) ? common(call.getArguments())
                    : Primitive.DOUBLE;
        } else if (expression instanceof BinaryExpr binary) {
            return switch (binary.getOperator()) {
                case LEFT_SHIFT, SIGNED_RIGHT_SHIFT, UNSIGNED_RIGHT_SHIFT -> of(binary.getLeft());
                case EQUALS, NOT_EQUALS, LESS, GREATER, LESS_EQUALS, GREATER_EQUALS -> Primitive.BOOLEAN;
                default -> common(List.of(binary.getLeft(), binary.getRight()));
            };
        } else if (expression instanceof ConditionalExpr choice) {
            return common(List.of(choice.getThenExpr(), choice.getElseExpr()));
        } else if (expression instanceof UnaryExpr unary) {
            return of(unary.getExpression());
        } else if (expression instanceof CastExpr cast) {
            return declared(cast);
        } else if (expression instanceof DoubleLiteralExpr number) {
            return number.getValue().matches(".*[fF]") ? Primitive.FLOAT : Primitive.DOUBLE;
        }
        return expression.isLongLiteralExpr() ? Primitive.LONG
                : expression.isBooleanLiteralExpr() ? Primitive.BOOLEAN : Primitive.INT;
    }
}
