package org.bitwave.bulk.generate;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ContinueStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import java.util.List;

/**
 * Aparapi guesses the statements back from the jumps in the bytecode. Where one jump leads to another it can guess
 * wrongly, and even drop code, with no error. This leaves it only shapes that it reads well: for loops with a condition
 * and a step, ifs, and if-elses around simple statements.
 */
@SuppressWarnings("ReferenceEquality") // Nodes that read the same are equal, wherever they stand.
final class PlainFlow {
    private final Routine routine;

    PlainFlow(Routine routine) {
        this.routine = routine;
    }

    void apply() {
        routine.all(UnaryExpr.class).forEach(PlainFlow::moveStepOut);
        for (Statement statement : routine.all(Statement.class)) {
            if (statement instanceof NodeWithBody<?> loop) {
                removeContinues(statement, loop.getBody().asBlockStmt());
                makeCounted(statement, loop.getBody().asBlockStmt());
            }
        }
        routine.all(IfStmt.class).forEach(this::removeElse);
        for (IfStmt branch : routine.all(IfStmt.class)) {
            if (branch.getThenStmt().findAll(Expression.class).isEmpty()
                    && branch.findAll(ReturnStmt.class).isEmpty()) {
                // Its condition may still call a method.
                declareFlag(branch, "taken", branch.getCondition().clone());
                branch.remove();
            }
        }
        for (VariableDeclarator variable : routine.all(VariableDeclarator.class)) {
            // javac records no name for a variable that no code follows, and Aparapi needs one.
            if (Trees.parent(Trees.parent(variable)) instanceof ExpressionStmt line
                    && Trees.parent(line).findFirst(NameExpr.class, use -> Trees.declaration(use) == variable)
                    .isEmpty()) {
                insert(line, 1, Trees.statement(variable.getName() + " = " + variable.getName() + ";"));
            }
        }
        for (MethodDeclaration method : routine.methods.values()) {
            // javac can no longer see that every path returns.
            BlockStmt body = method.getBody().orElseThrow();
            if (!method.getType().isVoidType() && !endsInReturn(body)) {
                body.addStatement(new ReturnStmt(Trees.expression(Types.zero(method.getType()))));
            }
        }
    }

    /** Turns {@code a[i++] = x} into two statements. */
    private static void moveStepOut(UnaryExpr step) {
        if (Trees.changedBy(step) != null && !Trees.standsAlone(step)) {
            insert(Subset.statementAround(step), step.isPrefix() ? 0 : 1, Trees.statement(step + ";"));
            Trees.replace(step, step::getExpression);
        }
    }

    private void removeContinues(Statement loop, BlockStmt body) {
        // Inner loops have lost theirs already.
        List<ContinueStmt> jumps = loop.findAll(ContinueStmt.class);
        if (!jumps.isEmpty()) {
            String going = routine.names.newVariable("going");
            guardWhatFollows(body, going);
            jumps.forEach(jump -> jump.replace(Trees.statement(going + " = false;")));
            body.addStatement(0, Trees.statement("boolean " + going + " = true;"));
        }
    }

    private static void guardWhatFollows(Node node, String going) {
        if (node instanceof BlockStmt block) {
            List<Statement> rest = block.getStatements().stream()
                    .dropWhile(statement -> statement.findFirst(ContinueStmt.class).isEmpty()).skip(1).toList();
            if (!rest.isEmpty()) {
                BlockStmt guarded = new BlockStmt();
                rest.forEach(Node::remove);
                rest.forEach(guarded::addStatement);
                block.addStatement(new IfStmt(new NameExpr(going), guarded, null));
            }
        }
        List.copyOf(node.getChildNodes()).forEach(child -> guardWhatFollows(child, going));
    }

    private void makeCounted(Statement loop, BlockStmt body) {
        Expression condition = Trees.condition(loop);
        ForStmt counted = loop.isForStmt() ? loop.asForStmt() : new ForStmt();
        if (counted != loop) {
            loop.replace(counted);
            counted.setBody(body).setCompare(condition);
        }
        if (loop.isDoStmt() || condition == null || Trees.bare(condition).isBooleanLiteralExpr()) {
            String again = declareFlag(counted, "again", Trees.expression("true"));
            counted.setCompare(new NameExpr(again));
            if (loop.isDoStmt()) {
                counted.getUpdate().add(new AssignExpr(new NameExpr(again), condition, AssignExpr.Operator.ASSIGN));
            }
        }
        if (loop.isDoStmt() || counted.getUpdate().isEmpty()) {
            String turn = routine.names.newVariable("turn");
            insert(counted, 0, Trees.statement("int " + turn + " = 0;"));
            counted.getUpdate().add(Trees.expression(turn + "++"));
        }
        if (endsInReturn(body)) {
            // Otherwise javac leaves out the jump back.
            BlockStmt guarded = new BlockStmt();
            counted.setBody(guarded);
            guarded.addStatement(
                    new IfStmt(new NameExpr(declareFlag(counted, "going", Trees.expression("true"))), body, null));
        }
    }

    private void removeElse(IfStmt branch) {
        Statement otherwise = branch.getElseStmt().orElse(null);
        if (otherwise != null && !(isSimple(branch.getThenStmt()) && isSimple(otherwise))) {
            Expression condition = branch.getCondition();
            branch.removeElseStmt().setCondition(new NameExpr());
            String taken = declareFlag(branch, "taken", condition);
            branch.setCondition(new NameExpr(taken));
            insert(branch, 1, new IfStmt(Trees.expression("!" + taken), otherwise, null));
        }
    }

    private static boolean isSimple(Statement block) {
        List<Statement> statements = block.asBlockStmt().getStatements();
        return !statements.isEmpty() && statements.stream().allMatch(Statement::isExpressionStmt);
    }

    private static boolean endsInReturn(Statement statement) {
        return statement instanceof BlockStmt block
                ? block.getStatements().getLast().map(PlainFlow::endsInReturn).orElse(false) : statement.isReturnStmt();
    }

    private String declareFlag(Statement before, String wanted, Expression value) {
        String name = routine.names.newVariable(wanted);
        Statement declaration = Trees.statement("boolean " + name + ";");
        declaration.asExpressionStmt().getExpression().asVariableDeclarationExpr().getVariable(0).setInitializer(value);
        insert(before, 0, declaration);
        return name;
    }

    /** Adds a statement before (0) or after (1) another. */
    private static void insert(Statement place, int offset, Statement added) {
        BlockStmt block = (BlockStmt) Trees.parent(place);
        block.addStatement(Trees.indexIn(block, place) + offset, added);
    }
}
