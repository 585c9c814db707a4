/** Counting, finding and listing the cycles of one length. */
package dev.lockstep.cycles;
