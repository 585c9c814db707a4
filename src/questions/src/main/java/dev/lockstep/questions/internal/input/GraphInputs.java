package dev.lockstep.questions.internal.input;

import dev.lockstep.core.Graph;
import dev.lockstep.formats.GraphReader;
import dev.lockstep.formats.LoadedGraph;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.InputGraphs;
import dev.lockstep.questions.internal.Plurals;
import org.jspecify.annotations.Nullable;

/** The graphs of a file. What reading left out is remarked on once for the whole file, when that is closed. */
public final class GraphInputs implements Inputs<Graph> {
    private final Source source;
    private final GraphReader reader;
    private long loops;
    private long repeats;
    private boolean directionIgnored;
    private boolean weightsIgnored;

    public GraphInputs(Source source, ReadOptions options) {
        this(source, source.open(options.encoding().orElse(null)), options);
    }

    /** Reads a source that has been opened already. */
    public GraphInputs(Source source, Input input, ReadOptions options) {
        this.source = source;
        this.reader = InputGraphs.open(input, options);
    }

    @Override
    public @Nullable Graph next() {
        LoadedGraph loaded = nextLoaded();
        return loaded == null ? null : loaded.graph();
    }

    /** Like {@link #next}, with the account of its reading. */
    public @Nullable LoadedGraph nextLoaded() {
        if (!reader.hasNext()) {
            return null;
        }
        LoadedGraph loaded = reader.next();
        for (String note : loaded.notes()) {
            source.notes().accept(note);
        }
        loops += loaded.loopsDropped();
        repeats += loaded.repeatsMerged();
        directionIgnored |= loaded.directionIgnored();
        weightsIgnored |= loaded.weightsIgnored();
        return loaded;
    }

    @Override
    public void close() {
        reader.close();
        StringBuilder left = new StringBuilder();
        left.append(loops > 0 ? ", " + Plurals.count(loops, "loop") + " dropped" : "");
        left.append(repeats > 0 ? ", " + Plurals.count(repeats, "repeated edge") + " merged" : "");
        left.append(directionIgnored ? ", direction ignored" : "");
        left.append(weightsIgnored ? ", weights ignored" : "");
        if (left.length() > 0) {
            source.notes().accept(source.name() + ":" + left.substring(1));
        }
    }
}
