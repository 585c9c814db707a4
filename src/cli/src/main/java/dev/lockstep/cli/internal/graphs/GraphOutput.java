package dev.lockstep.cli.internal.graphs;

import dev.lockstep.cli.internal.terminal.Subcommand;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.internal.io.Compression;
import dev.lockstep.formats.internal.io.FileNames;
import dev.lockstep.questions.internal.UsageException;
import dev.lockstep.questions.internal.input.GraphOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What {@code generate} and {@code convert} share: the output's name gives its format and compression. */
final class GraphOutput {
    static final String FORMATS =
            "edgelist, csv, tsv, mtx, metis, dimacs, graph6, sparse6, digraph6, alist, graphml, gml, pajek, dot or binary (default: from the output's extension; edgelist without one).";

    private GraphOutput() {}

    static Format format(@Nullable String chosen, @Nullable Path file) {
        if (chosen != null) {
            return GraphOptions.formatNamed(chosen);
        }
        String name = file == null || file.getFileName() == null
                ? ""
                : file.getFileName().toString();
        if (FileNames.formatExtension(name).isEmpty()) {
            return Format.EDGE_LIST;
        }
        return FileNames.format(name)
                .orElseThrow(() -> new UsageException(
                        "no format is known by the extension of " + name + "; choose one with --to"));
    }

    static void compressed(@Nullable Path file, OutputStream out, Subcommand.Results results) throws IOException {
        if (file == null) {
            results.writeTo(out);
            return;
        }
        try (OutputStream packed = Compression.forName(file.toString(), out)) {
            results.writeTo(packed);
        }
    }
}
