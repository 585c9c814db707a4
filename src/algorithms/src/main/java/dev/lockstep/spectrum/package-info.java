/** The numbers of short cycles by length, and their ACE in a code. */
package dev.lockstep.spectrum;
