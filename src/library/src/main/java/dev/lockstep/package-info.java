/** Start here: {@link dev.lockstep.Lockstep} runs every algorithm, on the device that its settings choose. */
package dev.lockstep;
