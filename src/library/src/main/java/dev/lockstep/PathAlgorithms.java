package dev.lockstep;

/** The methods of {@link Lockstep} for maximal path sets and matchings. */
public sealed interface PathAlgorithms permits Lockstep {}
