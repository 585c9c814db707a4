package dev.lockstep.spectrum.internal;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.cycles.internal.CycleChecker;
import dev.lockstep.cycles.internal.CycleEnumerator;
import dev.lockstep.cycles.internal.ShortCycles;
import dev.lockstep.spectrum.CycleSpectrum;
import dev.lockstep.spectrum.SpectrumOptions;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks a spectrum on the host by enumerating its cycles one by one, shortest first, for a limited number of steps. */
public final class SpectrumChecker {
    private final CsrGraph graph;
    private final SettledSpectrum claimed;
    private final byte @Nullable [] isVariable;

    private SpectrumChecker(CsrGraph graph, SettledSpectrum claimed) {
        this.graph = graph;
        this.claimed = claimed;
        isVariable = claimed.aces().isPresent() ? VariableNodes.of(graph) : null;
    }

    /** Returns the length up to which the spectrum is proved, which is less than the settled one if steps ran out. */
    public static int check(CsrGraph graph, CycleSpectrum spectrum, SpectrumOptions options) {
        return check(graph, spectrum, options, CycleEnumerator.usualSteps(graph));
    }

    static int check(CsrGraph graph, CycleSpectrum spectrum, SpectrumOptions options, long steps) {
        ShortCycles.requireUndirected(graph);
        SpectrumChecker checker = new SpectrumChecker(graph, SettledSpectrum.of(spectrum));
        checker.checkRange(options);
        if (options.ace()) {
            spectrum.counts().keySet().forEach(checker::checkLeastAceCycle);
        }
        CycleEnumerator enumerator = new CycleEnumerator(graph.out(), steps);
        for (int length = 3; length <= Math.min(spectrum.settled(), graph.vertexCount()); length++) {
            if (!checker.recount(enumerator, length)) {
                return length - 1;
            }
        }
        return spectrum.settled();
    }

    private void checkRange(SpectrumOptions options) {
        SortedMap<Integer, Long> counts = claimed.counts();
        int girth = counts.isEmpty() ? 0 : counts.firstKey();
        int longest = options.longest().orElse(Math.max(2, 2 * girth - 2));
        if (claimed.longest() != longest || claimed.settled() > longest) {
            throw new CheckFailedException("the spectrum must go up to length " + longest);
        }
        if (!claimed.isComplete() && (girth == 0 || claimed.settled() < 2L * girth - 1)) {
            throw new CheckFailedException(
                    "the spectrum stops at length " + claimed.settled() + ", before any budget is used");
        }
        counts.forEach((length, count) -> {
            if (count < 0 || length < 3 || length > Math.min(claimed.settled(), graph.vertexCount())) {
                throw new CheckFailedException("there cannot be " + count + " cycles of length " + length);
            }
        });
        if (options.longest().isEmpty() && girth == 0 && hasACycle()) {
            throw new CheckFailedException("the spectrum is empty, but the graph has a cycle");
        }
        if (options.ace() != claimed.aces().isPresent()
                || !claimed.aces()
                        .map(aces -> aces.keySet().equals(counts.keySet()))
                        .orElse(true)) {
            throw new CheckFailedException(
                    "ACE must be given if it is asked for, at just the lengths that have a cycle");
        }
    }

    private boolean hasACycle() {
        int[] above = IntStream.range(0, graph.vertexCount()).toArray();
        for (int from = 0; from < above.length; from++) {
            for (int to : graph.neighbours(from)) {
                if (from < to) {
                    int one = top(above, from);
                    int other = top(above, to);
                    if (one == other) {
                        return true;
                    }
                    above[one] = other;
                }
            }
        }
        return false;
    }

    private static int top(int[] above, int vertex) {
        int at = vertex;
        while (above[at] != at) {
            above[at] = above[above[at]];
            at = above[at];
        }
        return at;
    }

    private void checkLeastAceCycle(int length) {
        SortedMap<Integer, Long> histogram = claimed.aceHistogram(length);
        int[] cycle = claimed.leastAceCycle(length).orElseThrow();
        new CycleChecker(graph, length).accept(cycle);
        if (histogram.values().stream().mapToLong(Long::longValue).sum() != claimed.count(length)) {
            throw new CheckFailedException("the ACE histogram of length " + length + " does not add up to the count");
        }
        if (aceOf(cycle) != histogram.firstKey()) {
            throw new CheckFailedException("the cycle of length " + length + " has ACE " + aceOf(cycle)
                    + ", not the least, " + histogram.firstKey());
        }
    }

    /** Returns whether the enumeration came to its end. */
    private boolean recount(CycleEnumerator enumerator, int length) {
        long[] count = {0};
        Int2LongOpenHashMap histogram = new Int2LongOpenHashMap();
        boolean ended = enumerator.forEach(length, cycle -> {
            count[0]++;
            if (isVariable != null) {
                histogram.addTo(aceOf(cycle), 1);
            }
        });
        if (ended ? count[0] != claimed.count(length) : count[0] > claimed.count(length)) {
            throw new CheckFailedException("the graph has " + (ended ? "" : "at least ") + count[0]
                    + " cycles of length " + length + ", not " + claimed.count(length));
        }
        if (ended && isVariable != null && !new TreeMap<>(histogram).equals(claimed.aceHistogram(length))) {
            throw new CheckFailedException("the cycles of length " + length + " have the ACE histogram "
                    + new TreeMap<>(histogram) + ", not " + claimed.aceHistogram(length));
        }
        return ended;
    }

    private int aceOf(int[] cycle) {
        byte[] variables = Objects.requireNonNull(isVariable);
        int ace = 0;
        for (int vertex : cycle) {
            ace += variables[vertex] * (graph.degree(vertex) - 2);
        }
        return ace;
    }
}
