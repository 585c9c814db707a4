package dev.lockstep;

/** The methods of {@link Lockstep} for all-pairs distances. */
public sealed interface DistanceAlgorithms permits Lockstep {}
