package org.bitwave.bulk.generate;

import com.github.javaparser.ast.ArrayCreationLevel;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.Statement;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Rewrites one method to use the kernel's fields for its arrays, and finds what each name and call stands for. */
@SuppressWarnings("ReferenceEquality") // Nodes that read the same are equal, wherever they stand.
final class ArrayFields {
    private final Routine routine;
    private final SourceFile source;
    private final MethodDeclaration method;
    private final boolean isEntry;
    private final IdentityHashMap<Node, InstanceArray> arrays = new IdentityHashMap<>();

    ArrayFields(Routine routine, MethodDeclaration method, Map<String, InstanceArray> given, boolean isEntry) {
        this.routine = routine;
        this.source = routine.source;
        this.method = method;
        this.isEntry = isEntry;
        given.forEach((name, array) -> arrays.put(method.getParameterByName(name).orElseThrow(), array));
    }

    void apply() {
        addBlocks();
        List<VariableDeclarator> variables = method.findAll(VariableDeclarator.class);
        List<VariableDeclarator> localArrays = variables.stream().filter(v -> v.getType().isArrayType()).toList();
        localArrays.forEach(this::declareArray);
        method.findAll(MethodCallExpr.class).forEach(this::resolveCall);
        method.findAll(NameExpr.class).forEach(this::resolveName);
        localArrays.forEach(this::fillArray);
        List.copyOf(method.getParameters()).stream().filter(arrays::containsKey).forEach(Node::remove);
    }

    /** Braces around every body and one variable to a statement, so that statements can be added anywhere. */
    private void addBlocks() {
        for (Statement statement : method.findAll(Statement.class, s -> !s.isBlockStmt())) {
            if (Trees.parent(statement) instanceof NodeWithBody || Trees.parent(statement) instanceof IfStmt) {
                BlockStmt block = new BlockStmt();
                statement.replace(block);
                block.addStatement(statement);
            }
        }
        for (VariableDeclarationExpr declaration : method.findAll(VariableDeclarationExpr.class)) {
            declaration.setModifiers(new NodeList<>());
            while (declaration.getVariables().size() > 1 && Trees.parent(declaration) instanceof ExpressionStmt line) {
                BlockStmt block = (BlockStmt) Trees.parent(line);
                block.addStatement(Trees.indexIn(block, line),
                        new VariableDeclarationExpr(declaration.getVariables().remove(0)));
            }
        }
    }

    private void declareArray(VariableDeclarator variable) {
        List<String> sizes = new ArrayList<>();
        if (listed(variable) != null) {
            sizes.add(Integer.toString(listed(variable).getValues().size()));
        } else if (variable.getInitializer().orElse(null) instanceof ArrayCreationExpr creation) {
            for (ArrayCreationLevel level : creation.getLevels()) {
                level.getDimension().ifPresent(size -> sizes.add(sizeText(level)));
            }
        }
        if (sizes.size() != variable.getType().getArrayLevel() || !(declaring(variable) instanceof ExpressionStmt)) {
            throw source.refusal(variable, "a kernel cannot have a second name for an array, or one without all its "
                    + "sizes; declare it as in int[] t = new int[8]");
        }
        arrays.put(variable, routine.addArray(routine.names.newVariable(variable.getName() + "Store"),
                variable.getType(), sizes));
    }

    private static Node declaring(VariableDeclarator variable) {
        return Trees.parent(Trees.parent(variable));
    }

    /** The values in braces that an array starts with, or null. */
    private static ArrayInitializerExpr listed(VariableDeclarator variable) {
        return variable.findFirst(ArrayInitializerExpr.class).orElse(null);
    }

    /** The size of a dimension, as the kernel's constructor can work it out. */
    private String sizeText(ArrayCreationLevel level) {
        level.findAll(NameExpr.class).forEach(this::resolveName);
        boolean known = level.stream().allMatch(part -> {
            Node variable = part instanceof NameExpr name ? Trees.declaration(name) : null;
            return routine.arrayOf(part) == null && Trees.changedBy(part) == null
                    && !(part instanceof MethodCallExpr call && !MathCalls.isQualified(call))
                    && (variable == null || (isEntry && variable instanceof Parameter
                            && !Trees.changes(method, variable)));
        });
        if (!known) {
            throw source.refusal(level, "an array's size must be known before the kernel starts; use constants, the "
                    + "lengths of arrays, or the routine's own parameters");
        }
        return level.getDimension().orElseThrow().toString();
    }

    /** The declaration gives way to stores of the first values, since the field outlives each call. */
    private void fillArray(VariableDeclarator variable) {
        InstanceArray array = arrays.get(variable);
        BlockStmt stores = new BlockStmt();
        if (listed(variable) == null) {
            String i = routine.names.newVariable("element");
            stores.addStatement(Trees.statement("for (int " + i + " = 0; " + i + " < this." + array.length() + "; " + i
                    + "++) { this." + array.name() + "[" + i + "] = " + Types.zero(array.element()) + "; }"));
        } else {
            for (Expression value : List.copyOf(listed(variable).getValues())) {
                stores.addStatement(new AssignExpr(Trees.expression("this." + array.name() + "["
                        + stores.getStatements().size() + "]"), value, AssignExpr.Operator.ASSIGN));
            }
        }
        declaring(variable).replace(stores.getStatements().size() == 1 ? stores.getStatement(0) : stores);
    }

    private void resolveCall(MethodCallExpr call) {
        String scope = call.getScope().map(Node::toString).orElse(routine.owner.getNameAsString());
        List<MethodDeclaration> found = routine.owner.getMethodsByName(call.getNameAsString()).stream()
                .filter(candidate -> scope.equals(routine.owner.getNameAsString())
                        && candidate.getParameters().size() == call.getArguments().size()).toList();
        if (found.isEmpty()) {
            if (!MathCalls.isKnown(call.getNameAsString()) || (call.hasScope() && !MathCalls.isQualified(call))) {
                throw source.refusal(call, "a kernel cannot call " + (call.hasScope() ? scope + "." : "")
                        + call.getName() + "; write it out in " + routine.owner.getName());
            }
            call.setScope(new NameExpr("Math"));
            return;
        }
        if (found.size() > 1) {
            throw source.refusal(call, "two methods are named " + call.getName() + "; rename one");
        }
        Map<String, InstanceArray> given = new LinkedHashMap<>();
        List<Expression> arguments = List.copyOf(call.getArguments());
        for (int i = 0; i < arguments.size(); i++) {
            Parameter parameter = found.get(0).getParameter(i);
            if (parameter.getType().isArrayType()) {
                InstanceArray array = arguments.get(i) instanceof NameExpr name ? arrays.get(Trees.declaration(name))
                        : null;
                if (array == null || array.dimensions().size() != parameter.getType().getArrayLevel()) {
                    throw source.refusal(call, "a kernel cannot pass " + arguments.get(i) + " to a method; pass a "
                            + "whole array of the instance, or use a constant table by its name");
                }
                given.put(parameter.getNameAsString(), array);
                arguments.get(i).remove();
            }
        }
        call.removeScope().setName(routine.copy(found.get(0), given, call));
    }

    private void resolveName(NameExpr name) {
        Node variable = Trees.declaration(name);
        if (arrays.containsKey(variable)) {
            flatten(name, arrays.get(variable));
        } else if (variable == null && !isLibraryClass(name) && routine.useConstant(name).getType().isArrayType()) {
            Node use = Trees.parent(name);
            if (!(use instanceof FieldAccessExpr || use instanceof ArrayAccessExpr)
                    || Trees.changedBy(Trees.parent(use)) == use) {
                throw source.refusal(name, "all instances share " + name + ", so they may only read its elements; pass "
                        + "in an array for each instance");
            }
        }
    }

    private static boolean isLibraryClass(NameExpr name) {
        return Trees.parent(name) instanceof MethodCallExpr call ? call.getScope().orElse(null) == name
                : Trees.parent(name) instanceof FieldAccessExpr field && Types.ofLibraryConstant(field) != null;
    }

    /** Turns {@code a[i][j]} into {@code this.a[i * columns + j]}, and {@code a[i].length} into that size. */
    private void flatten(NameExpr name, InstanceArray array) {
        List<Expression> subscripts = new ArrayList<>();
        Expression use = name;
        while (Trees.parent(use) instanceof ArrayAccessExpr access && access.getName() == use) {
            subscripts.add(access.getIndex());
            use = access;
        }
        if (subscripts.size() == array.dimensions().size()) {
            Trees.replace(use, () -> {
                Expression flat = subscripts.get(0);
                for (int i = 1; i < subscripts.size(); i++) {
                    Expression rows = new BinaryExpr(Trees.operand(flat),
                            Trees.expression("this." + array.dimensions().get(i)), BinaryExpr.Operator.MULTIPLY);
                    flat = new BinaryExpr(rows, Trees.operand(subscripts.get(i)), BinaryExpr.Operator.PLUS);
                }
                return new ArrayAccessExpr(Trees.expression("this." + array.name()), flat);
            });
        } else if (Trees.parent(use) instanceof FieldAccessExpr length && subscripts.size() < array.dimensions().size()
                && length.stream().allMatch(part -> Trees.changedBy(part) == null)) {
            length.replace(Trees.expression("this." + array.dimensions().get(subscripts.size())));
        } else {
            throw source.refusal(name, "a kernel cannot assign, compare or take a part of the array " + name
                    + "; work on its elements");
        }
    }
}
