package dev.lockstep.strings.internal.pairs;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Groups;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.strings.AlignmentsSteps;
import dev.lockstep.internal.steps.strings.InnerSearch;
import dev.lockstep.internal.steps.strings.Pairings;
import dev.lockstep.internal.steps.strings.Pieces;
import dev.lockstep.internal.steps.strings.PortTexts;
import dev.lockstep.internal.steps.strings.Runs;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.math.BigInteger;

/**
 * Finds where each port's text first agrees with each other string, as {@code kernels/strings/alignments.cl} describes:
 * EREW, O(log ‖S‖) time and O(‖S‖²) processors. Unless every hash is fooled, n strings need only O(n‖S‖) of them.
 */
public final class Alignments {
    private final Machine machine;
    private final PairPlan plan;
    private final PortTexts texts;

    Alignments(Machine machine, PairPlan plan, PortTexts texts) {
        this.machine = machine;
        this.plan = plan;
        this.texts = texts;
    }

    /** Returns the longest overlap of every two ports of a substring-free set, a row for each. */
    public static Ints overlaps(Machine machine, PairPlan plan, Letters letters, Pieces pieces) {
        try (Scope scope = machine.scope()) {
            PortTexts texts = letters.ofPorts(machine, pieces, Buffers.numbered(machine, pieces.count()));
            return scope.keep(new Alignments(machine, plan, texts)
                    .matrix(Buffers.ints(machine, texts.ports(), 0), new InnerSearch(0, 0, 0)));
        }
    }

    /**
     * Returns, for the ports y and z ^ 1, how much of z's text is left where y's first agrees with it, or 0. That is
     * their overlap, or more than y's length if y lies in z.
     */
    Ints matrix(Ints palindrome, InnerSearch search) {
        plan.require(machine, texts.ports(), "ends", texts);
        Ints matrix = Buffers.ints(machine, (long) texts.ports() * texts.ports(), 0);
        for (int attempt = 0; ; attempt++) {
            try (Scope scope = machine.scope()) {
                int multiplier = plan.multipliers().get(attempt);
                Pairings all = hashed(multiplier, palindrome);
                Ints cell = machine.ints((long) texts.ports() * texts.places());
                AlignmentsSteps.matchHashes(machine, cell.length(), all, search, multiplier, cell);
                Ints matches = Compaction.positions(machine, cell, cell.length());
                Ints leftmost = leftmost(cell, matches);
                if (confirmed(all, leftmost, false).length() < leftmost.length()) {
                    if (attempt + 1 < plan.multipliers().size()) {
                        continue;
                    }
                    plan.require(machine, texts.places(), "places", texts);
                    leftmost = leftmost(cell, confirmed(all, matches, true));
                }
                AlignmentsSteps.enterMatches(machine, leftmost.length(), all, cell, leftmost, matrix);
                return matrix;
            }
        }
    }

    private Pairings hashed(int multiplier, Ints palindrome) {
        int ports = texts.ports();
        int places = texts.places();
        Longs sums = machine.longs(places + 1L);
        AlignmentsSteps.weighLetters(machine, places + 1, texts, multiplier, sums);
        Scan.offsets(machine, sums, places + 1);
        Ints before = machine.ints(ports);
        Ints whole = machine.ints(ports);
        AlignmentsSteps.hashPorts(machine, ports, texts, sums, before, whole);

        Groups byPort = Groups.ofRuns(machine, texts.portOf(), WriteRule.EXCLUSIVE);
        Ints head = byPort.spread(before);
        Ints tail = byPort.spread(whole);
        Ints rest = byPort.spread(texts.length());
        int inverse = BigInteger.valueOf(multiplier)
                .modInverse(BigInteger.valueOf(AlignmentsSteps.MODULUS))
                .intValue();
        AlignmentsSteps.hashPlaces(machine, places, texts, sums, inverse, head, tail, rest);
        sums.close();
        Ints start = machine.ints(ports);
        Buffers.copy(machine, texts.start(), start, ports);
        return new Pairings(
                ports,
                places,
                texts.sided(),
                plan.stride(texts),
                plan.tiled(machine, texts.portOf(), ports),
                plan.tiled(machine, rest, ports),
                plan.tiled(machine, head, ports),
                plan.tiled(machine, tail, ports),
                plan.tiled(machine, texts.letter(), ports),
                plan.stretched(machine, start, places),
                plan.stretched(machine, texts.length(), places),
                plan.stretched(machine, whole, places),
                plan.stretched(machine, palindrome, places));
    }

    private Ints leftmost(Ints cell, Ints matches) {
        try (Ints marks = machine.ints(matches.length())) {
            AlignmentsSteps.markLeftmost(machine, marks.length(), cell, matches, marks);
            return Compaction.values(machine, marks, marks.length());
        }
    }

    /** Returns the matches whose letters agree. Unless {@code byPlace}, each two ports have at most one. */
    private Ints confirmed(Pairings all, Ints matches, boolean byPlace) {
        int count = matches.length();
        Runs runs = new Runs(machine.ints(count), machine.ints(count), machine.ints(count));
        AlignmentsSteps.listMatchedRuns(machine, count, all, matches, byPlace ? 1 : 0, runs);
        Ints outcome = byPlace
                ? Letters.compare(machine, runs, plan.tiled(machine, texts.letter(), texts.places()), all.stride() + 1)
                : Letters.compare(machine, runs, all.letter(), 1);
        AlignmentsSteps.dropRefuted(machine, count, matches, outcome);
        return Compaction.values(machine, outcome, count);
    }
}
