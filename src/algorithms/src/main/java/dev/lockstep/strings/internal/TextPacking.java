package dev.lockstep.strings.internal;

import dev.lockstep.internal.steps.strings.PackSteps;
import dev.lockstep.internal.steps.strings.Text;
import dev.lockstep.steps.Bytes;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.strings.Flip;

/** Puts a set's characters on a machine, packed as {@code kernels/strings/text.h} describes. */
final class TextPacking {
    private TextPacking() {}

    static Text pack(Machine machine, Bytes input, int width, Alphabet alphabet, Flip flip) {
        int length = input.length() / width;
        int blocks = 2 * length / Long.SIZE + 2;
        Longs words = machine.longs((long) blocks * alphabet.bits());
        try (Ints codes = machine.upload(alphabet.codes())) {
            PackSteps.packText(machine, blocks, input, width, length, codes, alphabet.bits(), words);
        }
        return new Text(words, alphabet.bits(), 2 * length, flip == Flip.NONE ? 1 : 0);
    }
}
