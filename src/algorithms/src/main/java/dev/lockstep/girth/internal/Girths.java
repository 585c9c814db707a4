package dev.lockstep.girth.internal;

import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.girth.Girth;
import dev.lockstep.girth.GirthAlgorithm;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.girth.Parity;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/** The entry to the shortest-cycle algorithms. */
public final class Girths {
    private Girths() {}

    public static Girth of(Machine machine, CsrGraph graph, GirthOptions options) {
        return of(machine, graph, options, Thresholds.of(machine));
    }

    /** Returns the answers in order. Small graphs share launches, where the options allow it. */
    public static List<Girth> ofEach(Machine machine, List<CsrGraph> graphs, GirthOptions options) {
        Girth[] answers = new Girth[graphs.size()];
        List<Integer> packed = new ArrayList<>();
        List<Girth> packedAnswers = new ArrayList<>();
        PackedGraphs pack = new PackedGraphs();
        for (int i = 0; i < answers.length; i++) {
            CsrGraph graph = graphs.get(i);
            if (answers.length == 1 || !sharesLaunches(graph, options)) {
                answers[i] = of(machine, graph, options);
                continue;
            }
            if (!pack.accepts(graph)) {
                packedAnswers.addAll(pack.solve(machine, options));
                pack = new PackedGraphs();
            }
            pack.add(graph);
            packed.add(i);
        }
        if (!packed.isEmpty()) {
            packedAnswers.addAll(pack.solve(machine, options));
        }
        Iterator<Girth> next = packedAnswers.iterator();
        for (int place : packed) {
            answers[place] = next.next();
        }
        return List.copyOf(Arrays.asList(answers));
    }

    /** Returns whether {@link #ofEach} packs a graph with others. */
    public static boolean sharesLaunches(CsrGraph graph, GirthOptions options) {
        return options.algorithm() == GirthAlgorithm.FAST
                && options.through().isEmpty()
                && !options.count()
                && !options.localGirths()
                && !FastGirth.isHard(graph.isDirected(), options)
                && Thresholds.isSmall(graph, Thresholds.SMALL_VERTICES);
    }

    /** Runs {@code fast} from the roots among the vertices {@code from} up to {@code to}, without local girths. */
    public static GirthPart part(Machine machine, CsrGraph graph, GirthOptions options, int from, int to) {
        requireSupported(graph, options);
        Objects.checkFromToIndex(from, to, graph.vertexCount());
        if (options.algorithm() != GirthAlgorithm.FAST || options.localGirths()) {
            throw new IllegalArgumentException("only the algorithm fast, without local girths, splits by roots");
        }
        requireMemory(machine, graph);
        try (Scope scope = machine.scope()) {
            return new FastGirth(machine, graph, options, Thresholds.of(machine)).part(from, to);
        }
    }

    static Girth of(Machine machine, CsrGraph graph, GirthOptions options, Thresholds thresholds) {
        requireSupported(graph, options);
        try (Scope scope = machine.scope()) {
            if (options.algorithm() == GirthAlgorithm.MATRIX) {
                return MatrixGirth.of(machine, graph, options).answer(graph.isDirected(), options);
            }
            requireMemory(machine, graph);
            FastGirth fast = new FastGirth(machine, graph, options, thresholds);
            Girth girth = fast.part(0, graph.vertexCount()).answer(graph.isDirected(), options);
            return options.localGirths() ? girth.withLocalGirths(fast.localGirths()) : girth;
        }
    }

    static boolean hasParity(long length, Parity parity) {
        return parity == Parity.ANY || (length % 2 == 0) == (parity == Parity.EVEN);
    }

    private static void requireSupported(CsrGraph graph, GirthOptions options) {
        if (options.through().orElse(-1) >= graph.vertexCount()) {
            throw new IllegalArgumentException(
                    "there is no vertex " + options.through().getAsInt());
        }
        if (options.algorithm() == GirthAlgorithm.MATRIX && (options.count() || options.localGirths())) {
            throw new IllegalArgumentException("only the algorithm fast counts cycles and measures local girths");
        }
        if (options.localGirths() && graph.isDirected() && options.parity() != Parity.ANY) {
            throw new IllegalArgumentException("the local girths of a digraph cannot have a parity");
        }
    }

    /** The graph and its forest. The scratch memory adapts to what is left. */
    static void requireMemory(Machine machine, CsrGraph graph) {
        double bytesPerArc = (graph.isWeighted() ? 12 : 4) * (graph.isDirected() ? 2 : 1) + 1;
        double bytes = 20.0 * graph.vertexCount() + bytesPerArc * graph.out().arcs();
        Backend.of(machine).require(bytes, "girth", "use a device with more memory");
    }
}
