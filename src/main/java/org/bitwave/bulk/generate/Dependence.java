package org.bitwave.bulk.generate;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import java.util.List;
import java.util.Set;

/**
 * Finds what varies from one instance to another: whatever an array's elements reach, through a value or through a
 * condition. The rest is uniform, and can be done once for all the lanes of an item.
 */
@SuppressWarnings("ReferenceEquality") // Nodes that read the same are equal, wherever they stand.
final class Dependence {
    private final Routine routine;
    private final boolean forLanes;
    private final Set<Node> varying = Trees.identitySet();
    /** Methods that run for one lane at a time. */
    private final Set<Node> divergent = Trees.identitySet();

    /** With {@code forLanes}, a for loop varies as a whole if any part of its head does. */
    Dependence(Routine routine, boolean forLanes) {
        this.routine = routine;
        this.forLanes = forLanes;
        List<Node> nodes = routine.all(Node.class);
        int known = -1;
        while (known < varying.size() + divergent.size()) {
            known = varying.size() + divergent.size();
            nodes.forEach(this::spread);
        }
    }

    /** An oblivious routine has no such subscript. One that does is still right, but its reads are scattered. */
    void warnOfSubscripts() {
        for (ArrayAccessExpr access : routine.all(ArrayAccessExpr.class)) {
            if (varies(access.getIndex())) {
                routine.source.warn(access, "a subscript depends on the data, so neighbouring instances will not "
                        + "touch neighbouring words; the answers are right, but come slower");
            }
        }
    }

    /** Whether a method is called once for each lane. */
    boolean isDivergent(Node method) {
        return divergent.contains(method);
    }

    /** Whether each lane must do this statement as a whole by itself. */
    boolean isForEachLane(Statement statement) {
        return statement.isExpressionStmt() ? varies(statement) : conditionVaries(statement);
    }

    private boolean varies(Node node) {
        return node.stream().anyMatch(part -> routine.arrayOf(part) != null || varying.contains(part)
                || (part instanceof NameExpr name && varying.contains(Trees.declaration(name)))
                || (isDivergent(routine.callee(part)) && routine.touchesArrays(routine.callee(part))));
    }

    private void spread(Node node) {
        if (node instanceof VariableDeclarator && varies(node)) {
            varying.add(node);
        } else if (Trees.changedBy(node) instanceof NameExpr name) {
            Node variable = Trees.declaration(name);
            if (variable != null && (varies(node) || isGuarded(node, scopeOf(variable)))) {
                varying.add(variable);
            }
        } else if (node instanceof ReturnStmt exit && (exit.getExpression().isPresent() || isGuarded(node, null))) {
            divergent.add(methodOf(node));
        } else if (routine.callee(node) != null) {
            spreadToCallee((MethodCallExpr) node, routine.callee(node));
        }
    }

    private void spreadToCallee(MethodCallExpr call, MethodDeclaration callee) {
        for (int i = 0; i < call.getArguments().size(); i++) {
            if (varies(call.getArgument(i))) {
                varying.add(callee.getParameter(i));
            }
        }
        if (callee.getParameters().stream().anyMatch(varying::contains) || isGuarded(call, null)
                || !(Trees.parent(call) instanceof ExpressionStmt)
                || isDivergent(methodOf(call))) {
            divergent.add(callee);
        }
    }

    /** Whether a varying condition, between the node and the scope or in the scope's head, decides if the node runs. */
    private boolean isGuarded(Node node, Node scope) {
        for (Node inner = node; inner != scope && Trees.parent(inner) != null; inner = Trees.parent(inner)) {
            if (conditionVaries(Trees.parent(inner))) {
                return true;
            }
        }
        return false;
    }

    private boolean conditionVaries(Node node) {
        if (forLanes && node instanceof ForStmt loop && (loop.getInitialization().stream().anyMatch(this::varies)
                || loop.getUpdate().stream().anyMatch(this::varies))) {
            return true;
        }
        return Trees.condition(node) != null && varies(Trees.condition(node));
    }

    /** The block, loop or method that a variable belongs to. */
    private static Node scopeOf(Node variable) {
        Node scope = Trees.parent(variable);
        while (scope instanceof Expression || scope instanceof ExpressionStmt) {
            scope = Trees.parent(scope);
        }
        return scope;
    }

    private static Node methodOf(Node node) {
        return node instanceof MethodDeclaration ? node : methodOf(Trees.parent(node));
    }
}
