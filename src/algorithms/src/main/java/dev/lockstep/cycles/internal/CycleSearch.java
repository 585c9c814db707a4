package dev.lockstep.cycles.internal;

import dev.lockstep.distances.internal.Roots;
import dev.lockstep.steps.Longs;
import org.jspecify.annotations.Nullable;

/** One algorithm for one length, prepared for a graph. It gives each cycle one root, the same on every machine. */
interface CycleSearch {
    /** Returns the number of cycles with these roots, and adds to {@code through} those that each vertex is on. */
    long count(Roots roots, @Nullable Longs through);

    /** Writes the cycles with these roots in a fixed order, until the output is full. */
    void list(Roots roots, CycleOutput output);
}
