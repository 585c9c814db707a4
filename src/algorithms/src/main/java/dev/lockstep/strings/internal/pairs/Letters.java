package dev.lockstep.strings.internal.pairs;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Groups;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.strings.LettersSteps;
import dev.lockstep.internal.steps.strings.Pieces;
import dev.lockstep.internal.steps.strings.PortTexts;
import dev.lockstep.internal.steps.strings.Runs;
import dev.lockstep.steps.Bytes;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** A set's text and then its flip, with a code point in a cell: {@code kernels/strings/letters.cl}. */
public record Letters(Ints cells) {
    /** Reads the input on EREW. {@code flips} has the flip of each code point, or is empty if each is its own. */
    public static Letters read(Machine machine, Bytes input, int width, int[] flips) {
        int length = input.length() / width;
        Ints cells = machine.ints(2L * length);
        try (Scope scope = machine.scope()) {
            Ints forward = machine.ints(length);
            LettersSteps.readLetters(machine, length, input, width, forward);
            Ints flipped = flips.length == 0
                    ? forward
                    : Groups.of(machine, forward, flips.length, WriteRule.EXCLUSIVE)
                            .spread(machine.upload(flips));
            LettersSteps.mirrorLetters(machine, length, forward, flipped, cells.length(), cells);
        }
        return new Letters(cells);
    }

    /** Returns where runs of a text would lie if they shared none of it. That text has no packed symbols. */
    public static Pieces apart(Machine machine, Pieces runs) {
        Ints start = Buffers.ints(machine, runs.count() + 1L, 0);
        Buffers.copy(machine, runs.length(), start, runs.count());
        int total = Scan.offsets(machine, start, start.length());
        return runs.withStart(start)
                .withText(runs.text().withWords(machine.longs(0)).withMirror(2 * total));
    }

    /** Unpacks runs, whose symbols stand for these characters, to their places {@link #apart}. Reads are shared. */
    public static Letters unpack(Machine machine, Pieces runs, Pieces apart, int[] characters) {
        Ints cells = machine.ints(apart.text().mirror());
        try (Scope scope = machine.scope()) {
            Ints runOf = Buffers.rowOfEach(machine, apart.start(), runs.count(), cells.length() / 2);
            LettersSteps.unpackLetters(machine, runOf.length(), runs, apart, runOf, machine.upload(characters), cells);
        }
        return new Letters(cells);
    }

    /** Fills the output with the strings that are entered by the ports in {@code order}, each from its offset. */
    public void spell(Machine machine, Pieces pieces, Ints order, Ints offset, int width, int k, Bytes output) {
        int count = pieces.count();
        int length = output.length() / width;
        try (Scope scope = machine.scope()) {
            Ints toText = machine.ints(count);
            Ints lastUpper = machine.ints(count);
            LettersSteps.aimStrings(machine, count, pieces, order, offset, k, toText, lastUpper);
            Ints bounds = Buffers.ints(machine, count + 1L, length);
            Buffers.copy(machine, offset, bounds, count);
            Groups byString =
                    Groups.ofRuns(machine, Buffers.rowOfEach(machine, bounds, count, length), WriteRule.EXCLUSIVE);
            LettersSteps.writeLetters(
                    machine, length, cells, byString.spread(toText), byString.spread(lastUpper), width, output);
        }
    }

    /** Lists the texts of the ports of some strings, none of them empty. */
    PortTexts ofPorts(Machine machine, Pieces pieces, Ints chosen) {
        int ports = 2 * chosen.length();
        Ints later = machine.ints(0);
        Ints start = Buffers.ints(machine, ports + 1L, 0);
        PortTexts texts = new PortTexts(
                ports,
                0,
                pieces.text().sided(),
                machine.ints(ports),
                machine.ints(ports),
                start,
                machine.ints(ports),
                later,
                later,
                later);
        LettersSteps.measurePorts(machine, chosen.length(), pieces, chosen, texts);
        int places = Scan.offsets(machine, start, ports + 1);
        Groups byPort = Groups.ofRuns(machine, Buffers.rowOfEach(machine, start, ports, places), WriteRule.EXCLUSIVE);
        texts = texts.withPlaces(places)
                .withPortOf(byPort.keys())
                .withOffset(byPort.spread(start))
                .withLetter(byPort.spread(texts.from()));
        LettersSteps.copyLetters(machine, places, cells, texts);
        return texts;
    }

    /** Compares all runs at once, and returns their outcomes as {@code kernels/strings/port_texts.h} has them. */
    static Ints compare(Machine machine, Runs runs, Ints letters, int step) {
        int count = runs.length().length();
        Ints outcome = Buffers.ints(machine, count, Integer.MAX_VALUE);
        try (Scope scope = machine.scope()) {
            Ints firstChunk = Buffers.ints(machine, count + 1L, 0);
            LettersSteps.countChunks(machine, count, runs, firstChunk);
            int chunks = Scan.offsets(machine, firstChunk, count + 1);
            if (chunks == 0) {
                return outcome;
            }
            Groups byRun =
                    Groups.ofRuns(machine, Buffers.rowOfEach(machine, firstChunk, count, chunks), WriteRule.PRIORITY);
            Runs own = new Runs(byRun.spread(runs.first()), byRun.spread(runs.second()), byRun.spread(runs.length()));
            Ints difference = machine.ints(chunks);
            LettersSteps.compareChunks(machine, chunks, own, byRun.spread(firstChunk), letters, step, difference);
            return byRun.collect(difference, Groups.Operation.LEAST, outcome);
        }
    }
}
