/** Proved bounds on the size of the largest answer. */
package dev.lockstep.large;
