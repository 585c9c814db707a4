package dev.lockstep.core;

/** What was left to do as a round of an algorithm started. A figure that means nothing to the algorithm is -1. */
public interface Round {
    /** Returns the vertices that could still change the answer. */
    long liveVertices();

    /** Returns the edges that could still change the answer. */
    long liveEdges();

    /** Returns the potential function of the paper's analysis. */
    long potential();
}
