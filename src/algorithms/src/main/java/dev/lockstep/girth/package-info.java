/** Shortest cycles. */
package dev.lockstep.girth;
