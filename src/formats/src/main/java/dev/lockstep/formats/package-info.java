/** Reading, writing and generating graphs, and reading hypergraphs and trapezoid diagrams. */
package dev.lockstep.formats;
