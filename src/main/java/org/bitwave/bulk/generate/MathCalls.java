package org.bitwave.bulk.generate;

import com.github.javaparser.ast.expr.MethodCallExpr;
import java.util.List;

/** The methods of {@link Math} that a kernel can call. */
final class MathCalls {
    /** These take and return the type of their arguments. */
    static final List<String> OF_ANY_TYPE = List.of("min", "max", "abs");
    /** These take doubles, and every device rounds them as Java does. */
    static final List<String> EXACT = List.of("sqrt", "floor", "ceil", "rint");
    /** All that Aparapi maps to OpenCL's functions of the same name. */
    static final List<String> BUILT_IN = List.of("sqrt", "floor", "ceil", "rint", "sin", "cos", "tan", "asin", "acos",
            "atan", "atan2", "sinh", "cosh", "tanh", "exp", "expm1", "log", "log10", "log1p", "pow", "cbrt", "hypot");

    private MathCalls() {}

    static boolean isQualified(MethodCallExpr call) {
        return call.getScope().map(scope -> List.of("Math", "java.lang.Math").contains(scope.toString())).orElse(false);
    }

    static boolean isKnown(String name) {
        return OF_ANY_TYPE.contains(name) || BUILT_IN.contains(name);
    }
}
