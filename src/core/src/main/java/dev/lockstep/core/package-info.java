/** Graphs and other inputs, costs, progress and exceptions. */
package dev.lockstep.core;
