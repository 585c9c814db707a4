package dev.lockstep;

/** The methods of {@link Lockstep} for trapezoid graphs. */
public sealed interface TrapezoidAlgorithms permits Lockstep {}
