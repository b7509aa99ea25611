package org.bitwave.job;

import java.io.IOException;
import org.bitwave.io.write.Chunk;
import org.bitwave.io.write.ResultWriter;

/** The writing end of the pipeline, for the commands whose blocks give formatted rows. */
final class RowStream implements Pipeline.Sink<Chunk> {
    private final ResultWriter writer;

    private RowStream(ResultWriter writer) {
        this.writer = writer;
    }

    /** Writes the rows of every block, passes on the writer's warnings, and closes it. */
    static void write(Pipeline.Source<Chunk> blocks, ResultWriter writer, Run run) throws IOException {
        try (writer) {
            Pipeline.run(run.dispatcher().workers(), blocks, new RowStream(writer));
            writer.finish();
            for (String warning : writer.warnings()) {
                run.warnings().accept(warning);
            }
        }
    }

    @Override
    public void accept(Chunk chunk) {
        writer.write(chunk);
    }
}
