package org.bitwave.bulk.generate;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.ContinueStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.type.Type;
import java.util.Map;
import java.util.Set;

/** The part of Java that a kernel can be written in. */
@SuppressWarnings("ReferenceEquality") // Nodes that read the same are equal, wherever they stand.
final class Subset {
    private static final Set<String> ALLOWED = Set.of("BlockStmt", "ContinueStmt", "DoStmt", "EmptyStmt",
            "ExpressionStmt", "ForStmt", "IfStmt", "ReturnStmt", "WhileStmt", "ArrayAccessExpr", "ArrayCreationExpr",
            "ArrayInitializerExpr", "AssignExpr", "BinaryExpr", "BooleanLiteralExpr", "CastExpr", "CharLiteralExpr",
            "ConditionalExpr", "DoubleLiteralExpr", "EnclosedExpr", "FieldAccessExpr", "IntegerLiteralExpr",
            "LongLiteralExpr", "MethodCallExpr", "NameExpr", "UnaryExpr", "VariableDeclarationExpr");
    private static final Map<String, String> REMEDIES = Map.ofEntries(
            Map.entry("BreakStmt", "break; end the loop through its condition"),
            Map.entry("SwitchStmt", "switch; use if and else"),
            Map.entry("SwitchExpr", "switch; use if and else"),
            Map.entry("ForEachStmt", "a for-each loop; use an index"),
            Map.entry("LabeledStmt", "a label; end the loop through its condition"),
            Map.entry("ThrowStmt", "throw; write a status into an array"),
            Map.entry("TryStmt", "try; a kernel has no exceptions"),
            Map.entry("AssertStmt", "assert; remove it"),
            Map.entry("SynchronizedStmt", "synchronized; instances share nothing, so remove it"),
            Map.entry("ObjectCreationExpr", "an object; use primitives and arrays of them"),
            Map.entry("StringLiteralExpr", "a string; use an array of bytes"),
            Map.entry("LambdaExpr", "a lambda; call a method"),
            Map.entry("ThisExpr", "this; pass what is needed as a parameter"),
            Map.entry("NullLiteralExpr", "null; an array is always there"));

    private final SourceFile source;

    Subset(SourceFile source) {
        this.source = source;
    }

    /** Refuses the first thing in the method that lies outside the subset. Calls and names are checked elsewhere. */
    void check(MethodDeclaration method) {
        if (method.getBody().isEmpty()) {
            throw source.refusal(method, method.getName() + " has no body; write it out");
        }
        if (!method.getType().isVoidType() && !method.getType().isPrimitiveType()) {
            throw refusal(method, "a method that returns " + method.getType() + "; fill an array that is passed in");
        }
        method.findAll(AnnotationExpr.class).forEach(Node::remove);
        method.walk(this::check);
    }

    private void check(Node node) {
        String kind = node.getClass().getSimpleName();
        if ((node instanceof Statement || node instanceof Expression) && !ALLOWED.contains(kind)) {
            throw refusal(node, REMEDIES.getOrDefault(kind, "'" + node.toString().lines().findFirst().orElse("")
                    + "'; use primitives, arrays, loops and if"));
        } else if (node instanceof Parameter parameter) {
            requirePrimitive(node, parameter.getType());
            if (parameter.isVarArgs()) {
                throw refusal(node, "a variable number of arguments; take an array");
            }
        } else if (node instanceof VariableDeclarator variable) {
            requirePrimitive(node, variable.getType());
        } else if (node instanceof CastExpr cast) {
            requirePrimitive(node, cast.getType());
        } else if (node instanceof ConditionalExpr && isTested(node)) {
            throw refusal(node, "?: as a condition; use && and ||");
        } else if (node instanceof ContinueStmt jump && jump.getLabel().isPresent()) {
            throw refusal(node, REMEDIES.get("LabeledStmt"));
        } else if (node instanceof ArrayCreationExpr || node instanceof ArrayInitializerExpr) {
            if (!(Trees.parent(node) instanceof VariableDeclarator
                    || Trees.parent(node) instanceof ArrayCreationExpr)) {
                throw refusal(node, "an array made here; declare it as in int[] t = new int[8]");
            }
        } else if (Trees.changedBy(node) != null && !Trees.standsAlone(node) && statementAround(node) == null) {
            throw refusal(node, "an assignment, ++ or -- inside this expression; give it a statement of its own");
        }
    }

    private static boolean isTested(Node node) {
        Node outer = Trees.parent(node);
        if (outer instanceof EnclosedExpr || outer instanceof UnaryExpr) {
            return isTested(outer);
        }
        return Trees.condition(outer) == node || (outer instanceof BinaryExpr && Trees.condition(outer) != null);
    }

    /** For the step in {@code a[i++] = x}, the statement that it can be moved out of; null if that changes anything. */
    static Statement statementAround(Node step) {
        if (!(step instanceof UnaryExpr) || !Trees.changedBy(step).isNameExpr()) {
            return null;
        }
        Node outer = step;
        while (!(outer instanceof Statement)) {
            if (Trees.condition(outer) != null) {
                return null;
            }
            outer = Trees.parent(outer);
        }
        boolean usedOnce = outer.findAll(NameExpr.class, Trees.changedBy(step)::equals).size() == 1;
        return usedOnce && outer instanceof ExpressionStmt statement ? statement : null;
    }

    private void requirePrimitive(Node place, Type type) {
        if (!type.getElementType().isPrimitiveType()) {
            throw refusal(place, type.isVarType() ? "var; name the type"
                    : "the type " + type + "; use primitives and arrays of them");
        }
    }

    private RuntimeException refusal(Node place, String whatAndRemedy) {
        return source.refusal(place, "a kernel cannot have " + whatAndRemedy);
    }
}
