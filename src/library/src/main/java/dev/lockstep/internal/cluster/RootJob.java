package dev.lockstep.internal.cluster;

import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.distances.internal.Roots;
import dev.lockstep.steps.Machine;
import java.io.Serializable;

/** A job on one graph whose answer can be merged, in any order, from ranges of roots that cover each vertex once. */
public interface RootJob<P extends Serializable> extends Serializable {
    P part(Machine machine, CsrGraph graph, Roots roots);

    P merge(P one, P other);
}
