package dev.lockstep.girth.internal;

import dev.lockstep.girth.Cycle;
import dev.lockstep.girth.Girth;
import dev.lockstep.girth.GirthOptions;
import java.io.Serializable;
import java.util.Optional;

/**
 * What a range of roots contributes to a graph's answer. Merged in any order, the parts of ranges that cover each vertex
 * once give exactly the answer of a whole run. Before that, a part may hold a walk that is no cycle.
 */
public final class GirthPart implements Serializable {
    private static final long serialVersionUID = 1L;

    static final GirthPart NOTHING = new GirthPart(BestCycle.NONE, new int[0], 0);

    private final long length;
    private final int root;
    private final int[] vertices;
    private final long count;

    GirthPart(BestCycle found, int[] vertices, long count) {
        this.length = found.length();
        this.root = found.root();
        this.vertices = vertices;
        this.count = count;
    }

    public GirthPart merge(GirthPart other) {
        GirthPart better = other.best().beats(best()) ? other : this;
        return length == other.length ? better.withCount(count + other.count) : better;
    }

    /** Returns the answer, once all parts are merged. */
    public Girth answer(boolean directed, GirthOptions options) {
        Girth girth = Girth.of(best().exists() ? Optional.of(cycle(directed, options)) : Optional.empty());
        return options.count() ? girth.withCount(count) : girth;
    }

    BestCycle best() {
        return new BestCycle(length, root);
    }

    GirthPart withCount(long cycles) {
        return new GirthPart(best(), vertices, cycles);
    }

    private Cycle cycle(boolean directed, GirthOptions options) {
        return Cycle.of(
                length, Cycles.turned(vertices, directed, options.through().orElse(-1)));
    }
}
