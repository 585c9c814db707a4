/**
 * What the driver of a PRAM algorithm works with: a {@link dev.lockstep.steps.Machine}, its buffers, their scopes and a
 * graph on the device. Programs use these interfaces and do not implement them, so they may gain methods.
 */
package dev.lockstep.steps;
