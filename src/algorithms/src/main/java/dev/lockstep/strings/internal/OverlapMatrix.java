package dev.lockstep.strings.internal;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.internal.cost.Accounting;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Copies;
import dev.lockstep.internal.primitives.Groups;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.paths.PathState;
import dev.lockstep.internal.steps.strings.MatchRows;
import dev.lockstep.internal.steps.strings.Pairings;
import dev.lockstep.internal.steps.strings.PairsSteps;
import dev.lockstep.internal.steps.strings.Pieces;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/**
 * The longest overlap of every two ports, found at once as {@code kernels/strings/pairs.cl} describes. With O(‖S‖²)
 * processors that takes O(log ‖S‖) time, on EREW too. A level then takes no time that
 * depends on the strings' lengths.
 */
final class OverlapMatrix {
    private static final int BYTES_PER_PAIRING = 32;
    private static final int BYTES_PER_COMPARISON = 64;
    private static final String INSTEAD = "use a smaller input, or the device cpu";

    private final Machine machine;
    private final int ports;
    private final int bits;
    private final Ints matrix;

    /** The cells of the matrix that are not 0. */
    private final Ints pairs;

    OverlapMatrix(Machine machine, Pieces pieces, int longestOverlap) {
        this.machine = machine;
        ports = 2 * pieces.count();
        bits = pieces.text().bits();
        double places = 2.0 * PieceLengths.reduce(machine, pieces, Scan.Operation.SUM);
        Backend.of(machine)
                .require(
                        BYTES_PER_PAIRING * places * ports,
                        "holding " + ports + " ends against " + (long) places + " places",
                        INSTEAD);
        matrix = Buffers.ints(machine, (long) ports * ports, 0);
        try (Scope scope = machine.scope()) {
            fill(pieces, Accounting.apartOnAnyModel(machine, "unpacking", () -> unpack(pieces)), longestOverlap);
        }
        pairs = between(matrix, 1, longestOverlap);
    }

    /** Step 4.1: returns the graph of the ports that can still be joined and overlap by so much. */
    DeviceGraph level(PathState paths, int low, int high) {
        Ints onLevel = Buffers.gather(machine, pairs, between(Buffers.gather(machine, matrix, pairs), low, high));
        int count = onLevel.length();
        if (count == 0) {
            return new DeviceGraph(ports, 0, onLevel, onLevel);
        }
        Ints tails = machine.ints(count);
        Ints heads = machine.ints(count);
        PairsSteps.splitPairs(machine, count, onLevel, ports, tails, heads);
        Ints tailEnd = Groups.ofRuns(machine, tails, WriteRule.EXCLUSIVE).spread(paths.end());
        Ints headEnd = Groups.of(machine, heads, ports, WriteRule.EXCLUSIVE).spread(paths.end());
        Ints marks = machine.ints(count);
        PairsSteps.markJoinable(machine, count, heads, tailEnd, headEnd, marks);
        Ints kept = Compaction.positions(machine, marks, count);
        Ints offsets = Groups.ofRuns(machine, Buffers.gather(machine, tails, kept), WriteRule.COMBINING)
                .collect(
                        Buffers.ints(machine, kept.length(), 1),
                        Groups.Operation.SUM,
                        Buffers.ints(machine, ports + 1L, 0));
        Scan.exclusive(machine, offsets, ports + 1);
        return new DeviceGraph(ports, kept.length(), offsets, Buffers.gather(machine, heads, kept));
    }

    Joins joins(PathState paths) {
        Ints overlap = Buffers.ints(machine, ports, 0);
        PairsSteps.lookUpJoins(machine, ports, paths.link(), matrix, ports, overlap);
        return new Joins(paths.link(), overlap);
    }

    /** The strings as the papers have them: each port's text from its {@code start}, a symbol in a cell. */
    private record Unpacked(Ints start, Ints length, Ints symbol) {}

    private Unpacked unpack(Pieces pieces) {
        Ints length = machine.ints(ports);
        PairsSteps.measurePorts(machine, ports, pieces, length);
        Ints start = Buffers.ints(machine, ports + 1L, 0);
        Buffers.copy(machine, length, start, ports);
        Ints symbol = machine.ints(Scan.offsets(machine, start, ports + 1));
        Ints portOfSymbol = Buffers.rowOfEach(machine, start, ports, symbol.length());
        PairsSteps.unpackPorts(machine, symbol.length(), pieces, start, portOfSymbol, symbol);
        return new Unpacked(start, length, symbol);
    }

    private void fill(Pieces pieces, Unpacked text, int longestOverlap) {
        int places = text.symbol().length();
        Ints window = machine.ints(places);
        PairsSteps.readWindows(machine, places, text.symbol(), places, bits, window);
        Ints portOf = Buffers.rowOfEach(machine, text.start(), ports, places);
        Groups byPort = Groups.ofRuns(machine, portOf, WriteRule.EXCLUSIVE);
        Ints suffix = machine.ints(places);
        Ints portStart = byPort.spread(text.start());
        Ints portLength = byPort.spread(text.length());
        PairsSteps.measureSuffixes(machine, places, portStart, portLength, longestOverlap, portOf, suffix);
        Ints start = machine.ints(ports);
        Buffers.copy(machine, text.start(), start, ports);
        Pairings all = new Pairings(
                ports,
                bits,
                pieces.text().sided(),
                Copies.tiled(machine, portOf, ports, ports),
                Copies.tiled(machine, window, ports),
                Copies.tiled(machine, suffix, ports),
                Copies.stretched(machine, Buffers.gather(machine, window, start), places),
                Copies.stretched(machine, text.length(), places));
        Ints marks = machine.ints(all.pair().length());
        PairsSteps.matchFirstWindows(machine, marks.length(), all, marks);
        Ints matches = Compaction.positions(machine, marks, marks.length());
        Ints overlap = Buffers.gather(machine, all.suffix(), matches);
        int inWindow = PairsSteps.WINDOW_BITS / bits;
        Ints certain = between(overlap, 1, inWindow);
        byPair(all, Buffers.gather(machine, matches, certain))
                .collect(Buffers.gather(machine, overlap, certain), Groups.Operation.GREATEST, matrix);
        Ints longer = Buffers.gather(machine, matches, between(overlap, inWindow + 1, longestOverlap));
        if (longer.length() > 0) {
            confirm(all, longer, Buffers.gather(machine, Copies.stretched(machine, start, places), longer), places);
        }
    }

    /** Enters in the matrix those matches whose every symbol agrees. */
    private void confirm(Pairings all, Ints matches, Ints portStart, int places) {
        int count = matches.length();
        Groups byPair = byPair(all, matches);
        Ints overlap = Buffers.gather(machine, all.suffix(), matches);
        Ints width = byPair.spread(
                byPair.collect(overlap, Groups.Operation.GREATEST, Buffers.ints(machine, matrix.length(), 0)));
        Ints number = byPair.spread(byPair.collect(
                Buffers.numbered(machine, count),
                Groups.Operation.LEAST,
                Buffers.ints(machine, matrix.length(), count)));
        PairsSteps.numberRows(machine, count, all, matches, places, number, portStart);

        Longs wide = machine.longs(count);
        PairsSteps.widenCounts(machine, count, width, wide);
        long total = Scan.reduce(machine, wide, count, Scan.Operation.SUM);
        Backend.of(machine)
                .require(
                        (double) BYTES_PER_COMPARISON * (double) total,
                        "comparing " + total + " symbols at once",
                        INSTEAD);
        Ints start = Buffers.ints(machine, count + 1L, 0);
        Buffers.copy(machine, width, start, count);
        int cells = Scan.offsets(machine, start, count + 1);
        Groups byRow = Groups.ofRuns(machine, Buffers.rowOfEach(machine, start, count, cells), WriteRule.PRIORITY);
        MatchRows rows = new MatchRows(
                byRow.spread(start),
                byRow.spread(width),
                byRow.spread(number),
                byRow.spread(overlap),
                machine.ints(cells),
                machine.ints(cells));
        PairsSteps.loadFirstRows(machine, cells, all, rows, byRow.spread(matches), byRow.spread(portStart));
        int lastRow = Scan.reduce(machine, number, count, Scan.Operation.GREATEST);
        for (int made = 1; made <= lastRow; made *= 2) {
            PairsSteps.doubleRows(machine, cells, rows, made);
        }
        Ints confirmed = machine.ints(cells);
        PairsSteps.compareRows(machine, cells, rows, confirmed);
        byPair.collect(byRow.collect(confirmed, Groups.Operation.LEAST, overlap), Groups.Operation.GREATEST, matrix);
    }

    private Groups byPair(Pairings all, Ints matches) {
        return Groups.ofRuns(machine, Buffers.gather(machine, all.pair(), matches), WriteRule.PRIORITY);
    }

    private Ints between(Ints overlaps, int low, int high) {
        try (Ints marks = machine.ints(overlaps.length())) {
            PairsSteps.markBetweenOverlaps(machine, marks.length(), overlaps, low, high, marks);
            return Compaction.positions(machine, marks, marks.length());
        }
    }
}
