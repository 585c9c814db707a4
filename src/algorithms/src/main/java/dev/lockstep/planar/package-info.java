/** Large planar subgraphs. */
package dev.lockstep.planar;
