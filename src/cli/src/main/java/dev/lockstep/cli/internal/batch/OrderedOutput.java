package dev.lockstep.cli.internal.batch;

import dev.lockstep.questions.internal.files.InputFile;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Passes records on from a temporary journal as they come, in the order of their files. */
public final class OrderedOutput {
    private final Journal journal;
    private final List<InputFile> files;
    private int passed;
    private int cleared;

    public OrderedOutput(Journal journal, List<InputFile> files) {
        this.journal = journal;
        this.files = files;
    }

    /** Writes the records of each file whose predecessors are all done. */
    public void passOn(OutputStream out) throws IOException {
        while (passed < files.size() && journal.has(files.get(passed))) {
            journal.records(files.get(passed++)).transferTo(out);
        }
        out.flush();
        if (journal.size() == passed - cleared) {
            journal.clear();
            cleared = passed;
        }
    }
}
