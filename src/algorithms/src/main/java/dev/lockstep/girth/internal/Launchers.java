package dev.lockstep.girth.internal;

import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Longs;
import dev.lockstep.core.internal.machine.Machine;

/** The steps of kernels/girth/sweep.h, for which each file that includes it gets launchers of its own. */
final class Launchers {
    private Launchers() {}

    interface SearchRoots {
        void launch(
                Machine machine,
                int processors,
                Ints offsets,
                Ints targets,
                Longs weights,
                Ints rank,
                Ints plan,
                Longs cells,
                Ints roots,
                int from,
                int to,
                int workers,
                long known,
                int knownRoot,
                long least,
                Ints unfinished,
                Longs found,
                Ints cycle);
    }

    interface SearchGraphs {
        void launch(
                Machine machine,
                int processors,
                Ints offsets,
                Ints targets,
                Longs weights,
                Ints rank,
                Ints plan,
                Longs cells,
                Ints starts,
                int graphs,
                int workers,
                long longest,
                long least,
                Longs found,
                Ints cycle);
    }
}
