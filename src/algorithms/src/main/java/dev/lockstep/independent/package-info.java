/** Maximal independent sets of graphs and hypergraphs. */
package dev.lockstep.independent;
