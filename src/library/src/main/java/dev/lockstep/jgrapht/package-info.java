/** Copying graphs from and to JGraphT. */
package dev.lockstep.jgrapht;
