package dev.lockstep.strings.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.strings.Characters;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.strings.Pieces;
import dev.lockstep.internal.steps.strings.SpellSteps;
import dev.lockstep.paths.internal.OrderedPaths;
import dev.lockstep.steps.Bytes;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import dev.lockstep.strings.internal.pairs.Letters;

/** The strings in the superstring's order: the port by which each is entered, and its offset. */
record Layout(Pieces pieces, Ints order, Ints offset, int length) {
    static Layout of(Machine machine, Pieces pieces, Joins joins) {
        Ints order = OrderedPaths.of(machine, joins.link(), pieces.text().sided() == 1, true)
                .ports();
        Ints offset = machine.ints(pieces.count());
        SpellSteps.measureAdvances(machine, pieces.count(), order, pieces.length(), joins.overlap(), offset);
        return new Layout(pieces, order, offset, Scan.offsets(machine, offset, pieces.count()));
    }

    /** Returns twice each string's offset, plus 1 if it is flipped. */
    Ints placements(Machine machine) {
        Ints placements = machine.ints(pieces.count());
        SpellSteps.placeStrings(machine, pieces.count(), order, offset, placements);
        return placements;
    }

    /** Returns the text, with lower case where no k-mer starts; k = 1 leaves every character as it is. */
    String spell(Machine machine, Alphabet alphabet, int width, int k) {
        try (Scope scope = machine.scope()) {
            Bytes output = machine.bytes((long) length * width);
            Ints characters = machine.upload(alphabet.characters());
            int blocks = Sizes.ceilDiv(length, SpellSteps.BLOCK);
            SpellSteps.spell(machine, blocks, pieces, order, offset, length, characters, width, k, output);
            return new Characters(output.toArray(), width).substring(0, length);
        }
    }

    /** Returns the same text without shared reads. */
    String spell(Machine machine, Letters letters, int width, int k) {
        try (Bytes output = machine.bytes((long) length * width)) {
            letters.spell(machine, pieces, order, offset, width, k, output);
            return new Characters(output.toArray(), width).substring(0, length);
        }
    }
}
