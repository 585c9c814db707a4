/** Scan, sort, compaction, pointer jumping, list ranking and breadth-first search, for drivers of your own steps. */
package dev.lockstep.primitives;
