package dev.lockstep;

/** The methods of {@link Lockstep} for short superstrings. */
public sealed interface StringAlgorithms permits Lockstep {}
