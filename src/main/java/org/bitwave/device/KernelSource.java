package org.bitwave.device;

/** The few lines and marks that Aparapi's OpenCL needs to compile well. */
final class KernelSource {
    /** What {@link #complete} marks the source with. On a compiler that it does not know, every mark is empty. */
    private static final String PRELUDE = """
            #if defined(__AMDGCN__) || defined(__NVPTX__)
            // Fields and small arrays stay in registers only if every function is inlined and their loops unrolled.
            #define ENTRY
            #define HELPER static __attribute__((always_inline))
            #define UNROLLED _Pragma("unroll")
            #elif defined(__clang__) && __clang_major__ >= 12 && defined(__AVX512BW__)
            // LLVM keeps to 256-bit vectors unless it is told to tune for a processor that has no such rule.
            #define ENTRY __attribute__((target("tune=x86-64"), min_vector_width(512)))
            #define HELPER ENTRY
            #define UNROLLED
            #else
            #define ENTRY
            #define HELPER
            #define UNROLLED
            #endif
            #if defined(__clang__) && defined(__AVX__)
            // A vector that straddles two cache lines costs double.
            #define ALIGNED __attribute__((aligned(64)))
            #else
            #define ALIGNED
            #endif
            """;
    private static final String END_OF_FIELDS = "}This;\n";

    private KernelSource() {}

    /** Adds the prelude's marks, and declares each function first: Aparapi can put a caller before its callee. */
    static String complete(String source) {
        StringBuilder declarations = new StringBuilder();
        StringBuilder code = new StringBuilder(PRELUDE);
        for (String line : source.split("\n", -1)) {
            boolean startsFunction = line.contains("(This *this") && line.endsWith("{");
            if (startsFunction) {
                declarations.append("HELPER ").append(line, 0, line.length() - 1).append(";\n");
            }
            code.append(startsFunction ? "HELPER " : line.startsWith("__kernel") ? "ENTRY "
                    : isBoundedByAConstant(line.strip()) ? "UNROLLED " : "");
            code.append(declaresArray(line.strip()) ? line.replace("];", "] ALIGNED;") : line).append('\n');
        }
        return code.insert(code.indexOf(END_OF_FIELDS) + END_OF_FIELDS.length(), declarations).toString();
    }

    /** Whether a loop's bound is one digit, or calls a method with no arguments, as a subclass's constant does. */
    private static boolean isBoundedByAConstant(String statement) {
        int end = statement.lastIndexOf(';');
        return statement.startsWith("for (") && (statement.contains("(this)")
                || (statement.charAt(end - 2) == '<' && Character.isDigit(statement.charAt(end - 1))));
    }

    private static boolean declaresArray(String statement) {
        return statement.endsWith("];") && statement.indexOf('=') < 0 && statement.indexOf('(') < 0;
    }
}
