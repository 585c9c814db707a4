package dev.lockstep.strings.internal.pairs;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Copies;
import dev.lockstep.internal.primitives.Groups;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.strings.ContainSteps;
import dev.lockstep.internal.steps.strings.InnerSearch;
import dev.lockstep.internal.steps.strings.PairContainSteps;
import dev.lockstep.internal.steps.strings.Pieces;
import dev.lockstep.internal.steps.strings.PortPairs;
import dev.lockstep.internal.steps.strings.PortTexts;
import dev.lockstep.internal.steps.strings.Runs;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.util.function.Function;

/**
 * Sets aside the strings that lie in others by comparing all pairs, and finds the overlaps of the rest on the way:
 * {@code kernels/strings/pair_contain.cl}. It is EREW. Finding takes O(log ‖S‖) time, and placing O(log² n · log ‖S‖), or
 * O(log ‖S‖) with shared reads.
 */
public final class PairContainment {
    private final Machine machine;
    private final PairPlan plan;
    private final Pieces all;
    private final Ints found;
    private final Ints overlaps;
    private final Ints kept;

    /**
     * Takes strings that fill their text, at least one of them not empty. {@code searchAmong} says how the dictionary
     * would search for some of them.
     */
    public PairContainment(
            Machine machine, PairPlan plan, Letters letters, Pieces all, Function<Ints, InnerSearch> searchAmong) {
        this.machine = machine;
        this.plan = plan;
        this.all = all;
        found = machine.ints(2L * all.count());
        PairContainSteps.findEmpty(machine, all.count(), all.length(), found);
        try (Scope scope = machine.scope()) {
            Ints palindrome = machine.ints(found.length());
            findPrefixes(letters, palindrome);
            Ints candidates = uncontained();
            PortTexts texts = letters.ofPorts(machine, all, candidates);
            Ints matrix = new Alignments(machine, plan, texts)
                    .matrix(Buffers.gather(machine, palindrome, texts.number()), searchAmong.apply(candidates));
            findInner(texts, matrix);
            overlaps = scope.keep(amongKept(texts, matrix));
            kept = scope.keep(uncontained());
        }
    }

    /** Returns the strings of the substring-free set. */
    public Ints kept() {
        return kept;
    }

    /** Returns the longest overlap of every two of their ports, a row for each. */
    public Ints overlaps() {
        return overlaps;
    }

    /** Returns the placements of all strings, given those of the kept ones. */
    public Ints placeAll(Ints keptPlacements) {
        int strings = all.count();
        int ports = found.length();
        if (kept.length() == strings) {
            return keptPlacements;
        }
        Ints placements = machine.ints(strings);
        try (Scope scope = machine.scope()) {
            Ints host = machine.ints(ports);
            Ints depth = machine.ints(ports);
            linkToHosts(host, depth);
            for (long reach = 1; reach < strings - kept.length(); reach *= 2) {
                try (Scope jump = machine.scope()) {
                    Groups byHost = Groups.of(machine, host, ports, WriteRule.EXCLUSIVE);
                    PairContainSteps.passHosts(machine, ports, byHost.spread(host), byHost.spread(depth), host, depth);
                }
            }
            Ints ofPort = Buffers.ints(machine, ports, -1);
            PairContainSteps.placeKeptPorts(machine, kept.length(), kept, keptPlacements, ofPort);
            Ints ofRoot = Groups.of(machine, host, ports, WriteRule.EXCLUSIVE).spread(ofPort);
            PairContainSteps.placeByRoots(machine, strings, ofRoot, depth, placements);
        }
        return placements;
    }

    /** Sorts the dictionary by counting the ports before each, and holds each port against the next. */
    private void findPrefixes(Letters letters, Ints palindrome) {
        try (Scope scope = machine.scope()) {
            PortTexts texts = letters.ofPorts(machine, all, uncontained());
            int ports = texts.ports();
            plan.require(machine, ports, "ends", texts);
            PortPairs pairs = pairsOf(texts);
            int cells = pairs.rowLength().length();
            Ints start = machine.ints(ports);
            Buffers.copy(machine, texts.start(), start, ports);
            Runs runs = new Runs(machine.ints(cells), machine.ints(cells), machine.ints(cells));
            PairContainSteps.pairBeginnings(
                    machine, cells, pairs, byRow(start), byColumn(start), plan.stride(texts), runs);
            Ints difference = Letters.compare(machine, runs, plan.tiled(machine, texts.letter(), ports), 1);

            Longs earlier = machine.longs(cells);
            PairContainSteps.markEarlier(machine, cells, pairs, difference, earlier);
            Ints order = machine.ints(ports);
            PairContainSteps.orderPorts(machine, ports, Scan.rowSums(machine, earlier, ports), order);
            PairContainSteps.findExtensions(machine, ports, texts, order, difference, palindrome, found);
        }
    }

    private void findInner(PortTexts texts, Ints matrix) {
        try (Scope scope = machine.scope()) {
            Ints place = machine.ints(matrix.length());
            PairContainSteps.locateInner(
                    machine,
                    place.length(),
                    pairsOf(texts),
                    matrix,
                    byColumn(texts.from()),
                    all.text().mirror(),
                    place);
            Groups.ofRuns(machine, byRow(texts.number()), WriteRule.PRIORITY)
                    .collect(place, Groups.Operation.LEAST, found);
        }
    }

    private Ints amongKept(PortTexts texts, Ints matrix) {
        Ints isKept = machine.ints(texts.ports());
        PairContainSteps.markKeptPorts(machine, texts.ports(), texts, found, isKept);
        PairContainSteps.dropContained(machine, matrix.length(), byRow(isKept), byColumn(isKept), matrix);
        return Compaction.values(machine, matrix, matrix.length());
    }

    private void linkToHosts(Ints host, Ints depth) {
        int strings = all.count();
        int mirror = all.text().mirror();
        Ints inner = machine.ints(strings);
        Ints place = machine.ints(strings);
        PairContainSteps.choosePlaces(machine, strings, found, all.length(), mirror, inner, place);
        Ints holder = Groups.of(machine, place, mirror / 2, WriteRule.EXCLUSIVE)
                .spread(Buffers.rowOfEach(machine, all.start(), strings, mirror / 2));
        Groups byHolder = Groups.of(machine, holder, strings, WriteRule.EXCLUSIVE);
        Ints start = byHolder.spread(all.start());
        Ints length = byHolder.spread(all.length());
        PairContainSteps.linkToHolders(
                machine, strings, inner, place, all.length(), holder, start, length, host, depth);
    }

    private Ints uncontained() {
        try (Ints marks = machine.ints(all.count())) {
            ContainSteps.markUncontained(machine, marks.length(), found, marks);
            return Compaction.values(machine, marks, marks.length());
        }
    }

    private PortPairs pairsOf(PortTexts texts) {
        return new PortPairs(texts.ports(), texts.sided(), byRow(texts.length()), byColumn(texts.length()));
    }

    /** Gives each cell of a square matrix its row's value. */
    private Ints byRow(Ints values) {
        return Copies.stretched(machine, values, values.length());
    }

    private Ints byColumn(Ints values) {
        return Copies.tiled(machine, values, values.length());
    }
}
