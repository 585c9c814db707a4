package dev.lockstep;

/** The methods of {@link Lockstep} for triangles and 4-cycles. */
public sealed interface ShortCycleAlgorithms permits Lockstep {}
