package org.bitwave.bulk.generate;

import java.util.List;

/** Writes the source of a kernel that runs a sequential Java routine on many instances. */
public final class KernelGenerator {
    /** The kind of class to write. */
    public enum Style {
        /** Needs Aparapi alone. A work-item does one instance. */
        PLAIN,
        /** An abstract {@link org.bitwave.bulk.LaneKernel}, whose loops over lanes a CPU's driver can vectorise. */
        LANES
    }

    /** A kernel's source, and what its author should know, each with its line. */
    public record Result(String source, List<String> warnings) {}

    private KernelGenerator() {}

    /**
     * Translates one routine, with the methods that it calls.
     *
     * @param file the name to give in messages
     * @param method the routine's name, or null for the one method that no other calls
     * @throws org.bitwave.sequence.InputException if the text is not Java, or does what a kernel cannot
     */
    public static Result generate(String file, String text, String method, Style style) {
        SourceFile source = new SourceFile(file, text);
        Routine routine = new Routine(source, source.entry(method));
        new PlainFlow(routine).apply();
        new Dependence(routine, false).warnOfSubscripts();
        Workarounds workarounds = new Workarounds(routine);
        workarounds.apply();
        if (style == Style.LANES) {
            new LaneLoops(routine, new Dependence(routine, true)).apply();
        }
        KernelText kernel = new KernelText(routine, style, workarounds.helpers());
        String written = kernel.write();
        TrialTranslation.obstacle(kernel.qualifiedName(), written).ifPresent(obstacle -> {
            throw source.refusal(routine.entry, obstacle);
        });
        return new Result(written, source.warnings());
    }
}
