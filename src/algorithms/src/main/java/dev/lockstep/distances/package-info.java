/** Distances between all pairs of vertices. */
package dev.lockstep.distances;
