/** Maximal path sets and matchings. */
package dev.lockstep.paths;
