package org.bitwave.bulk.generate;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithCondition;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Questions about syntax trees, and changes to them. */
@SuppressWarnings("ReferenceEquality") // Nodes that read the same are equal, wherever they stand.
final class Trees {
    private Trees() {}

    static <T> Set<T> identitySet() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }

    /** The parent, or null. */
    static Node parent(Node node) {
        return node.getParentNode().orElse(null);
    }

    static boolean isWithin(Node node, Node outer) {
        return node != null && (node == outer || isWithin(parent(node), outer));
    }

    /** The local variable or parameter that a name stands for, or null. */
    static Node declaration(NameExpr name) {
        for (Node inner = name, scope = parent(name); scope != null; inner = scope, scope = parent(scope)) {
            List<Expression> earlier = new ArrayList<>();
            if (scope instanceof CallableDeclaration<?> method) {
                return method.getParameterByName(name.getNameAsString()).orElse(null);
            } else if (scope instanceof ForStmt loop) {
                earlier.addAll(loop.getInitialization());
            } else if (scope instanceof BlockStmt block) {
                for (Statement statement : block.getStatements().subList(0, indexIn(block, inner) + 1)) {
                    statement.ifExpressionStmt(simple -> earlier.add(simple.getExpression()));
                }
            }
            for (Expression expression : earlier) {
                if (expression instanceof VariableDeclarationExpr declared) {
                    for (var variable : declared.getVariables()) {
                        if (variable.getName().equals(name.getName())) {
                            return variable;
                        }
                    }
                }
            }
        }
        return null;
    }

    static int indexIn(BlockStmt block, Node statement) {
        int index = 0;
        while (block.getStatement(index) != statement) {
            index++;
        }
        return index;
    }

    /** What an assignment, increment or decrement changes; null for any other node. */
    static Expression changedBy(Node node) {
        if (node instanceof AssignExpr assignment) {
            return bare(assignment.getTarget());
        }
        boolean steps = node instanceof UnaryExpr unary && unary.getOperator().asString().length() == 2;
        return steps ? bare(((UnaryExpr) node).getExpression()) : null;
    }

    /** Whether anything within the node changes the variable. */
    static boolean changes(Node node, Node variable) {
        return node.stream().anyMatch(part -> changedBy(part) instanceof NameExpr name
                && declaration(name) == variable);
    }

    /** Whether an expression's value goes unused: it is a statement, or a step of a for loop. */
    static boolean standsAlone(Node expression) {
        return parent(expression) instanceof ExpressionStmt
                || (parent(expression) instanceof ForStmt loop && loop.getCompare().orElse(null) != expression);
    }

    /** What decides which parts of a statement or an expression run; null if they all do. */
    static Expression condition(Node node) {
        if (node instanceof BinaryExpr binary) {
            boolean lazy = binary.getOperator() == BinaryExpr.Operator.AND
                    || binary.getOperator() == BinaryExpr.Operator.OR;
            return lazy ? binary.getLeft() : null;
        }
        return node instanceof ForStmt loop ? loop.getCompare().orElse(null)
                : node instanceof NodeWithCondition<?> guard ? guard.getCondition() : null;
    }

    /** Without its brackets. */
    static Expression bare(Expression expression) {
        return expression instanceof EnclosedExpr enclosed ? bare(enclosed.getInner()) : expression;
    }

    /** In brackets, if it might need them as an operand. */
    static Expression operand(Expression expression) {
        return expression.isBinaryExpr() || expression.isConditionalExpr() ? new EnclosedExpr(expression) : expression;
    }

    /** Puts in an expression's place another, which may be built from the old one or its parts. */
    static void replace(Expression old, Supplier<Expression> replacement) {
        Expression marker = new NameExpr();
        old.replace(marker);
        Expression made = replacement.get();
        marker.replace(made);
        old.getRange().ifPresent(made::setRange);
    }

    static Expression expression(String text) {
        return new JavaParser().parseExpression(text).getResult().orElseThrow();
    }

    static Statement statement(String text) {
        return new JavaParser().parseStatement(text).getResult().orElseThrow();
    }
}
