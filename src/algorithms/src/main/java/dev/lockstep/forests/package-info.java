/** Maximal induced linear forests. */
package dev.lockstep.forests;
