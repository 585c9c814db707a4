/** Spanning forests of trapezoid graphs. */
package dev.lockstep.trapezoids;
