package dev.lockstep.core.internal.machine;

import dev.lockstep.core.Round;

/** What is left to do as a round starts. A figure that means nothing to an algorithm is {@link #NONE}. */
public record RoundState(long liveVertices, long liveEdges, long potential) implements Round {
    public static final long NONE = -1;
}
