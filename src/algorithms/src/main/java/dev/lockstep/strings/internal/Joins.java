package dev.lockstep.strings.internal;

import dev.lockstep.steps.Ints;

/** A legal path set on the ports: each join in {@code link} at one or both of its ports, its overlap at both. */
record Joins(Ints link, Ints overlap) {}
