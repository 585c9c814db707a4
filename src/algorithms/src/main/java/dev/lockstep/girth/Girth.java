package dev.lockstep.girth;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A shortest cycle, with the number of such cycles and the local girths if the options asked for them. */
public final class Girth {
    private final Optional<Cycle> cycle;
    private final OptionalLong count;
    private final long @Nullable [] localGirths;

    private Girth(Optional<Cycle> cycle, OptionalLong count, long @Nullable [] localGirths) {
        this.cycle = cycle;
        this.count = count;
        this.localGirths = localGirths;
    }

    /** Returns a claimed answer, such as one to verify. Nothing is checked here. */
    public static Girth of(Optional<Cycle> cycle) {
        return new Girth(cycle, OptionalLong.empty(), null);
    }

    /** Returns a copy with a number of shortest cycles. */
    public Girth withCount(long cycles) {
        return new Girth(cycle, OptionalLong.of(cycles), localGirths);
    }

    /** Returns a copy with a local girth for each vertex. */
    public Girth withLocalGirths(long... lengths) {
        return new Girth(cycle, count, lengths.clone());
    }

    /** Returns a shortest cycle, if there is any of the kind asked for. */
    public Optional<Cycle> cycle() {
        return cycle;
    }

    /** Returns the number of shortest cycles, each counted once whatever its start and, if undirected, direction. */
    public OptionalLong count() {
        return count;
    }

    /** Returns for each vertex the length of the shortest cycle through it, which is 0 if there is none. */
    public Optional<long[]> localGirths() {
        return localGirths == null ? Optional.empty() : Optional.of(localGirths.clone());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Girth girth
                && cycle.equals(girth.cycle)
                && count.equals(girth.count)
                && Arrays.equals(localGirths, girth.localGirths);
    }

    @Override
    public int hashCode() {
        return Objects.hash(cycle, count, Arrays.hashCode(localGirths));
    }

    @Override
    public String toString() {
        return cycle.map(Cycle::toString).orElse("no cycle")
                + (count.isPresent() ? ", count " + count.getAsLong() : "")
                + (localGirths == null ? "" : ", local girths " + Arrays.toString(localGirths));
    }
}
