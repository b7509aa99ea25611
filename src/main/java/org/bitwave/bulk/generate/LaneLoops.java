package org.bitwave.bulk.generate;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.Statement;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Makes the routine do all the lanes of an item. Uniform loops and conditions stay outside, and each run of varying
 * statements gets an innermost loop over the lanes. A variable that outlives its run is kept in an array between runs.
 */
@SuppressWarnings("ReferenceEquality") // Nodes that read the same are equal, wherever they stand.
final class LaneLoops {
    /** Consecutive statements of a block, with the variables from other runs that they use and that they set. */
    private record Run(BlockStmt block, List<Statement> statements, List<VariableDeclarator> loaded,
            List<VariableDeclarator> stored) {
        boolean holds(Node node) {
            return statements.stream().anyMatch(statement -> Trees.isWithin(node, statement));
        }
    }

    private final Routine routine;
    private final Dependence dependence;

    LaneLoops(Routine routine, Dependence dependence) {
        this.routine = routine;
        this.dependence = dependence;
    }

    void apply() {
        List<Runnable> changes = new ArrayList<>();
        for (MethodDeclaration method : routine.methods.values()) {
            if (!dependence.isDivergent(method)) {
                plan(method.getBody().orElseThrow(), changes);
            } else if (routine.touchesArrays(method)) {
                changes.add(() -> method.addParameter(int.class, "lane"));
                routine.all(MethodCallExpr.class).stream().filter(call -> routine.callee(call) == method)
                        .forEach(call -> changes.add(() -> call.addArgument(new NameExpr("lane"))));
            }
        }
        changes.forEach(Runnable::run);
    }

    private void plan(BlockStmt body, List<Runnable> changes) {
        List<Run> runs = new ArrayList<>();
        findRuns(body, runs);
        IdentityHashMap<Node, String> arrays = new IdentityHashMap<>();
        for (VariableDeclarator variable : body.findAll(VariableDeclarator.class)) {
            Run home = runs.stream().filter(run -> run.holds(variable)).findFirst().orElse(null);
            List<NameExpr> uses = body.findAll(NameExpr.class, name -> Trees.declaration(name) == variable);
            if (home == null || uses.stream().allMatch(home::holds)) {
                continue;
            }
            String array = routine.names.newVariable(variable.getName() + "OfLane");
            arrays.put(variable, array);
            changes.add(() -> body.addStatement(0, Trees.statement(
                    variable.getType() + "[] " + array + " = new " + variable.getType() + "[MOST_LANES];")));
            for (Run run : runs) {
                if (run != home && uses.stream().anyMatch(run::holds)) {
                    run.loaded().add(variable);
                }
                if (run == home || run.statements().stream()
                        .anyMatch(statement -> Trees.changes(statement, variable))) {
                    run.stored().add(variable);
                }
            }
        }
        runs.forEach(run -> changes.add(() -> wrap(run, arrays)));
    }

    private void findRuns(BlockStmt block, List<Run> runs) {
        Run run = null;
        for (Statement statement : block.getStatements()) {
            if (dependence.isForEachLane(statement)) {
                if (run == null) {
                    run = new Run(block, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
                    runs.add(run);
                }
                run.statements().add(statement);
                continue;
            }
            run = null;
            for (Node part : statement.isBlockStmt() ? List.<Node>of(statement) : statement.getChildNodes()) {
                if (part instanceof BlockStmt inner) {
                    findRuns(inner, runs);
                }
            }
        }
    }

    private static void wrap(Run run, IdentityHashMap<Node, String> arrays) {
        ForStmt loop = Trees.statement("for (int lane = 0; lane < lanes(); lane++) {}").asForStmt();
        NodeList<Statement> body = loop.getBody().asBlockStmt().getStatements();
        run.block().addStatement(Trees.indexIn(run.block(), run.statements().get(0)), loop);
        for (VariableDeclarator variable : run.loaded()) {
            body.add(Trees.statement(
                    variable.getType() + " " + variable.getName() + " = " + arrays.get(variable) + "[lane];"));
        }
        for (Statement statement : run.statements()) {
            statement.remove();
            body.add(statement);
        }
        for (VariableDeclarator variable : run.stored()) {
            body.add(Trees.statement(arrays.get(variable) + "[lane] = " + variable.getName() + ";"));
        }
    }
}
