package dev.lockstep.girth.internal;

import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.girth.Parity;

/** The weights that the searches for a shortest cycle cannot take. */
public final class GirthWeights {
    private GirthWeights() {}

    /** Refuses a parity of decimals, and an edge of weight 0: the searches rely on every edge leading further. */
    public static void require(CsrGraph graph, GirthOptions options) {
        if (graph.weightScale() > 0 && options.parity() != Parity.ANY) {
            throw new IllegalArgumentException(
                    "a length with decimal weights has no parity; --decimals 0 rounds them to whole numbers");
        }
        Csr csr = graph.out();
        long[] weights = csr.weights();
        for (int from = 0; weights != null && from < csr.rows(); from++) {
            for (int arc = csr.offsets()[from]; arc < csr.offsets()[from + 1]; arc++) {
                if (weights[arc] == 0) {
                    throw new IllegalArgumentException("girth needs positive weights, but the edge from "
                            + graph.name(from) + " to " + graph.name(csr.targets()[arc]) + " has weight zero");
                }
            }
        }
    }
}
