package org.bitwave.bulk.generate;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.ContinueStmt;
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
final class Dependence {
    private final Routine routine;
    private final boolean forLanes;
    private final Set<Node> varying = Trees.identitySet();
    /** Loops that the instances may continue at different places, and methods that run for one lane at a time. */
    private final Set<Node> divergent = Trees.identitySet();

    /** With {@code forLanes}, whatever changes in a statement that each lane repeats varies too: the k of a[k++]. */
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

    /** Whether a method is called once for each lane, or a loop is run once for each. */
    boolean isDivergent(Node methodOrLoop) {
        return divergent.contains(methodOrLoop);
    }

    /** Whether each lane must do this statement as a whole by itself. */
    boolean isForEachLane(Statement statement) {
        return statement.isExpressionStmt() ? varies(statement) : conditionVaries(statement) || isDivergent(statement);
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
            Node statement = enclosing(node, Statement.class);
            if (variable != null && (varies(node) || isGuarded(node, scopeOf(variable))
                    || (forLanes && statement instanceof ExpressionStmt && varies(statement)))) {
                varying.add(variable);
            }
        } else if (node instanceof ContinueStmt) {
            Node loop = node;
            while (!Trees.isLoop(loop)) {
                loop = Trees.parent(loop);
            }
            if (isGuarded(node, loop)) {
                divergent.add(loop);
            }
        } else if (node instanceof ReturnStmt exit && (exit.getExpression().isPresent() || isGuarded(node, null))) {
            divergent.add(enclosing(node, MethodDeclaration.class));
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
                || isDivergent(enclosing(call, MethodDeclaration.class))) {
            divergent.add(callee);
        }
    }

    /** Whether a varying condition, between the node and the scope or in the scope's head, decides if the node runs. */
    private boolean isGuarded(Node node, Node scope) {
        for (Node inner = node; inner != scope && Trees.parent(inner) != null; inner = Trees.parent(inner)) {
            Node outer = Trees.parent(inner);
            if (conditionVaries(outer) || (Trees.isLoop(outer) && isDivergent(outer) && (outer != scope || inner
                    instanceof Statement))) {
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

    private static Node enclosing(Node node, Class<? extends Node> kind) {
        return kind.isInstance(node) ? node : enclosing(Trees.parent(node), kind);
    }
}
