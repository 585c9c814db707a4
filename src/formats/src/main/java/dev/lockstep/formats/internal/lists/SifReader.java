package dev.lockstep.formats.internal.lists;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.internal.read.ReadResult;
import dev.lockstep.formats.internal.read.Sample;
import dev.lockstep.formats.internal.table.TextRows;
import java.util.List;

/** Cytoscape's simple interaction format: a source, a relation and any number of targets, or a vertex alone. */
public final class SifReader {
    private SifReader() {}

    public static ReadResult read(Input input, ReadOptions options) {
        Sample sample = Sample.of(input);
        // One tab anywhere makes spaces part of the names.
        boolean tabs = sample.lines().stream().anyMatch(line -> line.strip().indexOf('\t') >= 0);
        char separator = tabs ? '\t' : TextRows.separator(input, sample);
        Lines lines = input.lines();
        TextRows rows = new TextRows(lines, separator);
        NamedGraph graph = new NamedGraph(input, options);
        graph.edges().withoutWeights(0);
        if (options.header().orElse(false)) {
            rows.next();
        }
        for (List<String> row = rows.next(); row != null; row = rows.next()) {
            List<String> names = row.stream().filter(name -> !name.isEmpty()).toList();
            if (names.size() == 2
                    || row.get(0).isEmpty()
                    || (names.size() > 2 && row.get(1).isEmpty())) {
                throw lines.fault(
                        "expected a source, a relation and targets; for rows of two ends, pass --columns 1,2");
            }
            int source = graph.source(names.get(0));
            for (int index = 2; index < names.size(); index++) {
                if (index > 2 && names.get(index).matches("-?\\d*\\.\\d+")) {
                    throw lines.fault("a target looks like a weight; if it is one, pass --columns 1,3,4");
                }
                graph.edges().pair(source, graph.target(names.get(index)), 1);
            }
        }
        return graph.finish(Format.SIF);
    }
}
