package org.bitwave.bulk.generate;

import com.aparapi.Kernel;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.SimpleName;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Keeps the user's names apart from those of OpenCL C, of Aparapi and of the code that is written around them. */
final class Names {
    private static final Pattern RESERVED_VARIABLE = Pattern.compile("auto|extern|inline|register|restrict|signed"
            + "|sizeof|struct|typedef|union|unsigned|asm|bool|half|quad|complex|imaginary|pipe|uniform|generic|kernel"
            + "|global|local|constant|read_only|write_only|read_write|size_t|u(char|short|int|long)|This|passid"
            + "|(u?(char|short|int|long)|float|double|half)(2|3|4|8|16)|NAN|INFINITY|NULL|fabs|fma|"
            + String.join("|", MathCalls.BUILT_IN)
            + "|instances?|items?|slots?|lane|MOST_LANES|engine|layout|control|grid|ticketed|blockWidth|lanesInItem"
            + "|itemShift");

    private final Set<String> variables = new HashSet<>();
    private final Set<String> methods = new HashSet<>(Set.of("at", "lanes", "compute", "selfCheck", "range",
            "interleave", "separate"));

    /** Renames the file's variables where their names are reserved. */
    Names(Node file) {
        for (Class<?> inherited : List.of(Kernel.class, Object.class)) {
            for (Method method : inherited.getDeclaredMethods()) {
                methods.add(method.getName());
            }
        }
        List<SimpleName> names = file.findAll(SimpleName.class, name -> Trees.parent(name) instanceof NameExpr
                || Trees.parent(name) instanceof VariableDeclarator || Trees.parent(name) instanceof Parameter);
        names.forEach(name -> variables.add(name.getIdentifier()));
        Map<String, String> renamed = new HashMap<>();
        for (SimpleName name : names) {
            if (RESERVED_VARIABLE.matcher(name.getIdentifier()).matches()) {
                name.setIdentifier(renamed.computeIfAbsent(name.getIdentifier(), old -> newVariable(old + "Value")));
            }
        }
    }

    /** That name, with a number after it if it is taken. */
    String newVariable(String wanted) {
        return unused(variables, wanted);
    }

    /** The same for a method. OpenCL C has no overloading, and Aparapi knows its own methods by name. */
    String newMethod(String wanted) {
        // Aparapi also takes a name that starts like a getter's for one.
        return unused(methods, wanted.startsWith("is") || wanted.startsWith("get") ? "the" + wanted : wanted);
    }

    private static String unused(Set<String> taken, String wanted) {
        String name = wanted;
        for (int number = 2; !taken.add(name); number++) {
            name = wanted + number;
        }
        return name;
    }
}
