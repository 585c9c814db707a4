package dev.lockstep;

/** The methods of {@link Lockstep} for shortest cycles. */
public sealed interface GirthAlgorithms permits Lockstep {}
