package dev.lockstep.internal.cluster;

import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.internal.runtime.Run;
import java.io.Serializable;

/** Other computers, among which a job's roots are shared out. */
public interface Cluster {
    /** Some merged parts, and how they ran. */
    record Outcome<P>(P merged, Run run) {}

    /** The workload is the whole job's, as {@code Runner.run} takes it. */
    <P extends Serializable> Outcome<P> run(RootJob<P> job, CsrGraph graph, Workload workload);
}
