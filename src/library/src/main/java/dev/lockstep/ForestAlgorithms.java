package dev.lockstep;

/** The methods of {@link Lockstep} for independent sets, induced linear forests and planar subgraphs. */
public sealed interface ForestAlgorithms permits Lockstep {}
