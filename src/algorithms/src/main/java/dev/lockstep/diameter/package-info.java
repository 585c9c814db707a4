/** The diameter, radius and eccentricities of a network. */
package dev.lockstep.diameter;
