package dev.lockstep.spectrum.internal;

import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.cycles.CycleOptions;
import dev.lockstep.cycles.internal.ShortCycles;
import dev.lockstep.distances.internal.Roots;
import dev.lockstep.girth.internal.CountingRoots;
import dev.lockstep.girth.internal.CycleRoots;
import dev.lockstep.internal.steps.spectrum.Bins;
import dev.lockstep.spectrum.CycleSpectrum;
import dev.lockstep.spectrum.SpectrumOptions;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Counts the cycles of every length up to some length: by pairs of walks below twice the girth, then by enumeration. */
public final class Spectra {
    private final Machine machine;
    private final CycleRoots graph;
    private final SpectrumOptions options;
    private final AceRange aceRange;
    private final SortedMap<Integer, Long> counts = new TreeMap<>();
    private final Map<Integer, SettledSpectrum.Ace> aces = new TreeMap<>();

    private Spectra(Machine machine, CsrGraph graph, SpectrumOptions options) {
        this.machine = machine;
        this.graph = new CycleRoots(machine, graph);
        this.options = options;
        aceRange = options.ace()
                ? AceRange.of(machine, this.graph.graph(), VariableNodes.of(graph))
                : AceRange.ignored(machine);
    }

    public static CycleSpectrum of(Machine machine, CsrGraph graph, SpectrumOptions options) {
        ShortCycles.requireUndirected(graph);
        try (Scope scope = machine.scope()) {
            Spectra spectra = new Spectra(machine, graph, options);
            int girth = spectra.graph.girth();
            int longest = options.longest().orElse(Math.max(2, 2 * girth - 2));
            int settled = longest;
            if (longest <= 4 && !options.ace() && graph.circulantSize() == 1) {
                spectra.countTrianglesAndSquares(graph, girth, longest);
            } else if (girth > 0 && girth <= longest) {
                settled = spectra.count(girth, longest);
            }
            return new SettledSpectrum(
                    longest, settled, spectra.counts, Optional.of(spectra.aces).filter(all -> options.ace()));
        }
    }

    /** Their own algorithms are much faster. */
    private void countTrianglesAndSquares(CsrGraph whole, int girth, int longest) {
        for (int length = girth; girth > 0 && length <= longest; length++) {
            long count = new ShortCycles(machine, whole, CycleOptions.ofLength(length))
                    .count(Roots.all(whole), false)
                    .total();
            if (count > 0) {
                counts.put(length, count);
            }
        }
    }

    /** Returns the length up to which all are settled. */
    private int count(int girth, int longest) {
        int stride = graph.isBipartite() ? 2 : 1;
        int last = Math.min(longest, graph.graph().vertices());
        int lastByWalks = Math.min(last, 2 * girth - 1) / stride * stride;
        CountingRoots roots = graph.fewest();
        Longs noCounts = machine.longs(0);

        Backend.of(machine).status("lengths " + girth + " to " + lastByWalks);
        BinTotals byWalks = WalkPairs.count(machine, graph, roots, aceRange.bins(girth, lastByWalks), noCounts);
        Enumeration enumeration = new Enumeration(machine, graph, options.budget());
        for (int length = girth; length <= last; length += stride) {
            Bins bins = aceRange.bins(length, length);
            BinTotals totals = byWalks;
            if (length > lastByWalks) {
                Backend.of(machine).status("length " + length);
                try {
                    totals = enumeration.count(roots, bins, noCounts);
                } catch (Enumeration.BudgetSpent spent) {
                    return length - 1;
                }
            }
            long count = totals.count(length);
            if (count > 0) {
                counts.put(length, count);
            }
            if (count > 0 && options.ace()) {
                aces.put(length, ace(enumeration, roots, bins, totals));
            }
        }
        return longest;
    }

    private SettledSpectrum.Ace ace(Enumeration enumeration, CountingRoots roots, Bins bins, BinTotals totals) {
        int length = bins.longest();
        SortedMap<Integer, Long> byBin = totals.histogram(length);
        SortedMap<Integer, Long> histogram = new TreeMap<>();
        byBin.forEach((bin, count) -> histogram.put(aceRange.firstAce(length) + bin, count));
        int root = totals.firstRoot(length, byBin.firstKey()).orElseThrow();
        return SettledSpectrum.Ace.of(histogram, enumeration.first(roots.roots(), root, bins, byBin.firstKey()));
    }
}
