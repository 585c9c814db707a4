/** Reading words and sequences. */
package dev.lockstep.formats.strings;
