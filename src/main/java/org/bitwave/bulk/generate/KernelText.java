package org.bitwave.bulk.generate;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.type.PrimitiveType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.bitwave.bulk.generate.KernelGenerator.Style;

/** Interleaves the subscripts of a rewritten routine, and writes the class around it. */
@SuppressWarnings("ReferenceEquality") // Nodes that read the same are equal, wherever they stand.
final class KernelText {
    private static final int LINE_WIDTH = 120;
    private static final String PLAIN_HEAD = """
            import com.aparapi.Kernel;
            import com.aparapi.Range;

            /**
             * Runs {@code ROUTINE} on many instances, one to a work-item.
             * Element e of instance t is at {@code e * instances + t} in each array.
             * Compile with {@code javac -g}, and run with {@code kernel.execute(kernel.range())}.
             * Written by {@code bitwave bulk generate}: change the routine, not this file.
             */
            public final class CLASS extends Kernel {
            """;
    private static final String PLAIN_START = """
            /** One work-item for each instance, padded to whole groups. */
            public Range range() {
                return Range.create((instances + 63) / 64 * 64, 64);
            }

            @Override
            public void run() {
                int instance = getGlobalId();
                if (instance < instances) {
                    compute(instance);
                }
            }
            """;
    private static final String LANES_HEAD = """
            import org.bitwave.bulk.Interleaving;
            import org.bitwave.bulk.LaneKernel;
            import org.bitwave.device.Engine;

            /**
             * Runs {@code ROUTINE} on many interleaved instances.
             * Written by {@code bitwave bulk generate --style lanes}: change the routine, not this file.
             */
            abstract class CLASS extends LaneKernel {
            """;

    private final Routine routine;
    private final boolean plain;
    private final List<String> helpers;
    private final String className;
    private final List<String> fields = new ArrayList<>();
    private final List<String> parameters = new ArrayList<>();
    private final List<String> assignments = new ArrayList<>();

    KernelText(Routine routine, Style style, List<String> helpers) {
        this.routine = routine;
        this.plain = style == Style.PLAIN;
        this.helpers = helpers;
        this.className = routine.owner.getName() + "Kernel";
    }

    String qualifiedName() {
        return routine.source.unit.getPackageDeclaration().map(name -> name.getName() + ".").orElse("") + className;
    }

    String write() {
        interleave();
        declareFields();
        List<String> members = new ArrayList<>();
        members.add(String.join("\n", fields));
        members.add((plain ? "/** Works on the arrays in place. */\npublic " : "") + className + "("
                + String.join(", ", parameters) + ") {\n" + String.join("\n", assignments).indent(4) + "}");
        if (routine.result != null) {
            members.add("/** What each instance returned. */\npublic " + routine.result.element() + "[] results() {\n"
                    + "    return " + routine.result.name() + ";\n}");
        }
        if (plain) {
            members.add(PLAIN_START);
            routine.start.setPrivate(true);
        } else {
            routine.start.setProtected(true).setFinal(true).addParameter(int.class, "slot")
                    .addMarkerAnnotation("Override");
        }
        routine.methods.values().forEach(method -> members.add(method.toString()));
        helpers.forEach(helper -> members.add(
                new JavaParser().parseMethodDeclaration(helper).getResult().orElseThrow().toString()));
        String text = routine.source.unit.getPackageDeclaration().map(name -> "package " + name.getName() + ";\n\n")
                .orElse("") + (plain ? PLAIN_HEAD : LANES_HEAD).replace("CLASS", className)
                        .replace("ROUTINE", routine.owner.getName() + "." + routine.entry.getName())
                + members.stream().map(member -> member.indent(4)).collect(Collectors.joining("\n")) + "}\n";
        return text.lines().map(KernelText::wrapped).collect(Collectors.joining("\n", "", "\n"));
    }

    /** Hands the instance, or the item, down to every method that needs it, and puts it into the subscripts. */
    private void interleave() {
        String handed = plain ? "instance" : "item";
        List<MethodDeclaration> needy = routine.methods.values().stream()
                .filter(method -> method == routine.start || routine.touchesArrays(method)).toList();
        routine.all(MethodCallExpr.class).stream().filter(call -> needy.contains(routine.callee(call))).toList()
                .forEach(call -> call.getArguments().addFirst(new NameExpr(handed)));
        needy.forEach(method -> method.getParameters().addFirst(new Parameter(PrimitiveType.intType(), handed)));
        for (ArrayAccessExpr access : routine.all(ArrayAccessExpr.class)) {
            InstanceArray array = routine.arrayOf(access);
            Expression element = access.getIndex();
            if (array != null) {
                Trees.replace(element, () -> new BinaryExpr(plain
                        ? new BinaryExpr(Trees.operand(element), new NameExpr("instances"),
                                BinaryExpr.Operator.MULTIPLY)
                        : new MethodCallExpr("at", new NameExpr("item"), new NameExpr(array.length()), element),
                        new NameExpr(plain ? "instance" : "lane"), BinaryExpr.Operator.PLUS));
            }
        }
        for (FieldAccessExpr field : routine.all(FieldAccessExpr.class)) {
            NameExpr name = new NameExpr(field.getNameAsString());
            // Keep "this." only where a local variable hides the field.
            if (field.getScope().isThisExpr() && field.replace(name) && Trees.declaration(name) != null) {
                name.replace(field);
            }
        }
    }

    private void declareFields() {
        for (VariableDeclarator constant : routine.owner.findAll(VariableDeclarator.class)) {
            if (routine.constants.get(constant.getNameAsString()) == constant) {
                // Aparapi sees no static field, but javac copies in the value of a simple one.
                fields.add((isSimple(constant) ? "private static final " : fieldModifiers()) + constant.getType() + " "
                        + constant.getName() + " = " + constant.getInitializer().orElseThrow() + ";");
            }
        }
        if (plain) {
            parameters.add("int instances");
            assignments.add("if (instances < 1) {\n    throw new IllegalArgumentException(\"no instances\");\n}");
            field("int", "instances", "instances");
        } else {
            parameters.addAll(List.of("Engine engine", "Interleaving layout"));
            assignments.add("super(engine, layout);");
        }
        for (Parameter parameter : routine.entry.getParameters()) {
            String name = parameter.getNameAsString();
            if (routine.arrays.containsKey(name)) {
                declarePassedIn(routine.arrays.get(name));
            } else {
                // Aparapi takes no boolean field.
                boolean flag = Types.isBoolean(parameter.getType());
                parameters.add(parameter.getType() + " " + name);
                field(flag ? "int" : parameter.getTypeAsString(), name, flag ? name + " ? 1 : 0" : name);
            }
        }
        routine.arrays.values().stream().filter(array -> !array.isPassedIn()).forEach(this::declareMade);
    }

    private void declarePassedIn(InstanceArray array) {
        String name = array.name();
        parameters.add(array.element() + "[] " + name);
        field(array.element() + "[]", name, name);
        field("int", array.length(), name + ".length / " + count());
        List<String> inner = array.dimensions().subList(1, array.dimensions().size());
        for (String dimension : inner) {
            parameters.add("int " + dimension);
            field("int", dimension, dimension);
        }
        if (!inner.isEmpty()) {
            field("int", array.dimensions().get(0), "this." + array.length() + " / " + String.join(" / ", inner));
        }
        if (plain) {
            assignments.add("if (" + name + ".length == 0 || " + name + ".length != instances * this."
                    + String.join(" * this.", array.dimensions()) + ") {\n    throw new IllegalArgumentException(\""
                    + name + " must hold the same elements, one or more, for each instance\");\n}");
        }
    }

    private void declareMade(InstanceArray array) {
        for (int i = 0; i < array.sizes().size(); i++) {
            field("int", array.dimensions().get(i), array.sizes().get(i));
        }
        if (array.sizes().size() > 1) {
            field("int", array.length(), "this." + String.join(" * this.", array.dimensions()));
        }
        field(array.element() + "[]", array.name(),
                "new " + array.element() + "[Math.max(1, Math.multiplyExact(" + array.length() + ", " + count()
                + "))]");
    }

    private boolean isSimple(VariableDeclarator constant) {
        return constant.getType().isPrimitiveType()
                && constant.stream().noneMatch(part -> part instanceof MethodCallExpr
                || (part instanceof NameExpr name && routine.constants.containsKey(name.getNameAsString())
                        && !isSimple(routine.constants.get(name.getNameAsString()))));
    }

    /** Aparapi cannot see a private field from a subclass. */
    private String fieldModifiers() {
        return plain ? "private final " : "final ";
    }

    private String count() {
        return plain ? "instances" : "layout.size(1)";
    }

    private void field(String type, String name, String value) {
        fields.add(fieldModifiers() + type + " " + name + ";");
        assignments.add("this." + name + " = " + value + ";");
    }

    /** Breaks a long line at the last space of the shallowest brackets. */
    private static String wrapped(String whole) {
        String line = whole.stripTrailing();
        String indent = " ".repeat(line.length() - line.stripLeading().length() + 8);
        StringBuilder done = new StringBuilder();
        while (line.length() > LINE_WIDTH && !line.contains("\"") && !line.contains("' '")) {
            int best = -1;
            int bestDepth = Integer.MAX_VALUE;
            int depth = 0;
            for (int i = 0; i < LINE_WIDTH; i++) {
                depth += "([".indexOf(line.charAt(i)) >= 0 ? 1 : ")]".indexOf(line.charAt(i)) >= 0 ? -1 : 0;
                boolean gap = line.charAt(i) == ' ' && i > indent.length() + LINE_WIDTH / 4
                        && (line.charAt(i - 1) == ',' || "=+-*/&|^?:<>".indexOf(line.charAt(i + 1)) >= 0);
                if (gap && depth <= bestDepth) {
                    best = i;
                    bestDepth = depth;
                }
            }
            if (best < 0) {
                break;
            }
            done.append(line, 0, best).append('\n');
            line = indent + line.substring(best + 1);
        }
        return done + line;
    }
}
