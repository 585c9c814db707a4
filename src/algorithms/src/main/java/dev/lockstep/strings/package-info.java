/** Short superstrings of words, reads and k-mers. */
package dev.lockstep.strings;
