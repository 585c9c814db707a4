package dev.lockstep.internal.selftest;

import dev.lockstep.Lockstep;
import dev.lockstep.internal.runtime.Runner;
import java.util.function.BiFunction;

/** A job on a fixed input, whose answers are compared by value, and arrays deeply. The runner is the Lockstep's own. */
record Trial(String name, BiFunction<Lockstep, Runner, Object[]> job) {}
