package dev.lockstep.diameter.internal;

import java.util.List;

/**
 * Where each next source is looked for. Far vertices raise lower bounds and central ones lower the upper bounds, so the
 * two take turns, as in Takes and Kosters' BoundingDiameters. A turn that closes nothing waits twice as long each time.
 */
final class SourceTurns {
    /** If a turn finds no new source, it takes the open vertex. */
    enum Turn {
        /** The vertex that could change the answer most. */
        OPEN,
        MIDDLE,
        /** The farthest from the last source. */
        FAR_AHEAD,
        /** The one from which the last source is farthest. */
        FAR_BEHIND
    }

    private static final int LONGEST_WAIT = 64;

    /** So few open vertices are sooner searched themselves. */
    private static final int FEW = 2;

    private final List<Turn> opening;
    private final Turn helping;
    private int taken;
    private int wait = 1;
    private int waited;
    private int openBeforeHelping = -1;

    private SourceTurns(List<Turn> opening, Turn helping) {
        this.opening = opening;
        this.helping = helping;
    }

    static SourceTurns forUpperBounds() {
        return new SourceTurns(List.of(), Turn.MIDDLE);
    }

    /** The far end of a long path may reach nothing itself, so the path's start is found backwards from there. */
    static SourceTurns forDirectedDiameter() {
        return new SourceTurns(List.of(Turn.FAR_AHEAD, Turn.FAR_BEHIND, Turn.MIDDLE), Turn.MIDDLE);
    }

    static SourceTurns forLowerBounds() {
        return new SourceTurns(List.of(), Turn.FAR_AHEAD);
    }

    /** Takes the number of vertices that are open now. */
    Turn next(int open) {
        if (taken < opening.size()) {
            return opening.get(taken++);
        }
        if (openBeforeHelping >= 0) {
            wait = open < openBeforeHelping - 1 ? 1 : Math.min(LONGEST_WAIT, 2 * wait);
            openBeforeHelping = -1;
        }
        if (waited++ < wait || open <= FEW) {
            return Turn.OPEN;
        }
        waited = 0;
        openBeforeHelping = open;
        return helping;
    }

    void takeOpenNext() {
        taken = opening.size();
        waited = 0;
    }
}
