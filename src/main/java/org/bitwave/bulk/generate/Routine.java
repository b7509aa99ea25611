package org.bitwave.bulk.generate;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.VoidType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The routine and all that it reaches, with every array turned into a field and written {@code this.a[i]}. Aparapi
 * may lose writes to an array that is passed to a method, so a method is copied for each set of arrays it is given.
 */
@SuppressWarnings("ReferenceEquality") // Nodes that read the same are equal, wherever they stand.
final class Routine {
    final SourceFile source;
    final Names names;
    final TypeDeclaration<?> owner;
    /** The routine as the user wrote it. */
    final MethodDeclaration entry;
    /** Calls the routine with the kernel's fields, and stores what it returns. */
    final MethodDeclaration start = new MethodDeclaration(new NodeList<>(), new VoidType(), "compute");
    /** The kernel's methods by name, {@link #start} first. */
    final Map<String, MethodDeclaration> methods = new LinkedHashMap<>();
    final Map<String, InstanceArray> arrays = new LinkedHashMap<>();
    /** The constants that are used, by name. */
    final Map<String, VariableDeclarator> constants = new HashMap<>();
    /** Holds what each instance returns; null if that is nothing. */
    final InstanceArray result;
    private final Map<String, String> copies = new HashMap<>();
    private final Set<MethodDeclaration> unfinished = Trees.identitySet();

    Routine(SourceFile source, MethodDeclaration entry) {
        this.source = source;
        this.entry = entry;
        this.names = new Names(source.unit);
        this.owner = (TypeDeclaration<?>) Trees.parent(entry);
        new Subset(source).check(entry);
        methods.put(start.getNameAsString(), start);
        Map<String, InstanceArray> given = new LinkedHashMap<>();
        List<String> scalars = new ArrayList<>();
        for (Parameter parameter : entry.getParameters()) {
            String name = parameter.getNameAsString();
            if (parameter.getType().isArrayType()) {
                given.put(name, addArray(name, parameter.getType(), List.of()));
            } else {
                scalars.add("this." + name + (Types.isBoolean(parameter.getType()) ? " != 0" : ""));
            }
        }
        result = entry.getType().isVoidType() ? null
                : addArray(names.newVariable("results"), entry.getType(), List.of("1"));
        if (arrays.isEmpty()) {
            throw source.refusal(entry, entry.getName() + " has no array to work on; give it one as a parameter");
        }
        String call = copy(entry, given, entry) + "(" + String.join(", ", scalars) + ");";
        start.setBody(new BlockStmt().addStatement(
                Trees.statement(result == null ? call : "this." + result.name() + "[0] = " + call)));
    }

    InstanceArray addArray(String name, Type type, List<String> sizes) {
        String length = names.newVariable(name + "Length");
        List<String> dimensions = new ArrayList<>();
        for (int i = 0; i < type.getArrayLevel() && type.getArrayLevel() > 1; i++) {
            dimensions.add(names.newVariable(name + "Dimension" + i));
        }
        InstanceArray array = new InstanceArray(name, type.getElementType().asPrimitiveType(), length,
                dimensions.isEmpty() ? List.of(length) : dimensions, sizes);
        arrays.put(name, array);
        return array;
    }

    /** The name of the method's copy that works on these arrays. */
    String copy(MethodDeclaration original, Map<String, InstanceArray> given, Node caller) {
        if (!unfinished.add(original)) {
            throw source.refusal(caller, "a kernel cannot have recursion; write " + original.getName() + " as a loop");
        }
        String key = original.getSignature() + given.values().stream().map(InstanceArray::name)
                .collect(Collectors.joining(","));
        if (!copies.containsKey(key)) {
            new Subset(source).check(original);
            MethodDeclaration method = original.clone().setName(names.newMethod(original.getNameAsString()))
                    .setModifiers(Modifier.Keyword.PRIVATE).setThrownExceptions(new NodeList<>());
            copies.put(key, method.getNameAsString());
            methods.put(method.getNameAsString(), method);
            new ArrayFields(this, method, given, original == entry).apply();
        }
        unfinished.remove(original);
        return copies.get(key);
    }

    /** Notes the use of a name that is no local variable, which must then be a constant of the class. */
    VariableDeclarator useConstant(NameExpr name) {
        FieldDeclaration field = owner.getFieldByName(name.getNameAsString()).orElse(null);
        VariableDeclarator constant = field == null ? null : field.getVariables().stream()
                .filter(variable -> variable.getName().equals(name.getName())).findFirst().orElseThrow();
        if (field == null || !field.isFinal() || constant.getInitializer().isEmpty()
                || !constant.getType().getElementType().isPrimitiveType() || constant.getType().getArrayLevel() > 1) {
            throw source.refusal(name, name + " is no local variable, parameter or constant of " + owner.getName()
                    + "; pass it in, or make it a static final primitive or flat array");
        }
        if (constants.put(name.getNameAsString(), constant) == null) {
            constant.findAll(NameExpr.class, inner -> owner.getFieldByName(inner.getNameAsString()).isPresent())
                    .forEach(this::useConstant);
        }
        return constant;
    }

    /** The array of an instance that the node is an element of, or null. */
    InstanceArray arrayOf(Node node) {
        return node instanceof ArrayAccessExpr access ? arrays.get(fieldName(access.getName())) : null;
    }

    /** The kernel's method that the node calls, or null. */
    MethodDeclaration callee(Node node) {
        return node instanceof MethodCallExpr call && call.getScope().isEmpty() ? methods.get(call.getNameAsString())
                : null;
    }

    /** Whether the node, or a method that it calls, uses an element of an instance's array. */
    boolean touchesArrays(Node node) {
        return node.stream().anyMatch(part -> arrayOf(part) != null
                || (callee(part) != null && touchesArrays(callee(part))));
    }

    /** Every node of a kind in the kernel's methods, inner ones first. */
    <T extends Node> List<T> all(Class<T> kind) {
        return methods.values().stream().flatMap(method -> method.stream(Node.TreeTraversal.POSTORDER))
                .filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The x of {@code this.x}, or null. */
    static String fieldName(Expression expression) {
        return expression instanceof FieldAccessExpr field && field.getScope().isThisExpr() ? field.getNameAsString()
                : null;
    }
}
