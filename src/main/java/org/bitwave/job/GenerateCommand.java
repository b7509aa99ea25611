package org.bitwave.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import org.bitwave.bulk.generate.KernelGenerator;
import org.bitwave.io.read.TextFiles;
import org.bitwave.sequence.OptionException;

/** {@code bitwave bulk generate}. */
final class GenerateCommand extends Command {
    private static final Option SOURCE = Option.input("source",
            "A Java class with a routine for one instance. The flag itself may be left out.").letter('i').positional()
            .required();
    private static final Option METHOD = Option.text("method", "NAME",
            "The routine. Default: the one method that no other calls.");
    private static final Option STYLE = Option.choice("style", KernelGenerator.Style.values(), "A plain kernel needs "
            + "Aparapi alone. One in lanes is built on bitwave's internal classes, as its own are.").byDefault("plain");
    private static final int SOURCE_BYTES = 1 << 20;

    GenerateCommand() {
        super("bulk generate", "Write an Aparapi kernel that runs a Java routine on many instances.",
                List.of(SOURCE, METHOD, STYLE), "bulk generate PrefixSums.java -o PrefixSumsKernel.java");
    }

    @Override
    void check(Job job) {
        if (!List.of("auto", "jvm").contains(job.text(CommonOptions.DEVICE))) {
            throw new OptionException("bulk generate runs no kernel, and writes the same one for every device; leave "
                    + "out --device");
        }
    }

    @Override
    void run(Job job, Run run) throws IOException {
        KernelGenerator.Result kernel = KernelGenerator.generate(job.text(SOURCE),
                TextFiles.read(Job.path(job.text(SOURCE)), SOURCE_BYTES), job.text(METHOD),
                job.choice(STYLE, KernelGenerator.Style.values()));
        kernel.warnings().forEach(run.warnings());
        run.count("warnings", kernel.warnings().size());
        run.output().write(kernel.source().getBytes(UTF_8));
    }
}
