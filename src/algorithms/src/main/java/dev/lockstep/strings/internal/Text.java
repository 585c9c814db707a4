package dev.lockstep.strings.internal;

import dev.lockstep.core.internal.machine.Bytes;
import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Longs;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.internal.steps.strings.PackSteps;
import dev.lockstep.strings.Flip;

/**
 * A set's characters on a machine, packed as {@code kernels/strings/text.h} describes. {@code sided} is 1 if strings may
 * not be flipped, and otherwise 0.
 */
record Text(Longs words, int bits, int mirror, int sided, Alphabet alphabet) {
    static Text pack(Machine machine, Bytes input, int width, Alphabet alphabet, Flip flip) {
        int length = input.length() / width;
        int blocks = 2 * length / Long.SIZE + 2;
        Longs words = machine.longs((long) blocks * alphabet.bits());
        try (Ints codes = machine.upload(alphabet.codes())) {
            PackSteps.packText(machine, blocks, input, width, length, codes, alphabet.bits(), words);
        }
        return new Text(words, alphabet.bits(), 2 * length, flip == Flip.NONE ? 1 : 0, alphabet);
    }

    /** Returns the most symbols that fit a key, which keeps its sign bit clear. */
    int widestSpan() {
        return (Long.SIZE - 1 - sided) / bits;
    }
}
