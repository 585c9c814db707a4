package dev.lockstep.girth.internal;

import dev.lockstep.internal.steps.girth.BlossomSteps;
import dev.lockstep.internal.steps.girth.BreadthSteps;
import dev.lockstep.internal.steps.girth.CountSteps;
import dev.lockstep.internal.steps.girth.Deal;
import dev.lockstep.internal.steps.girth.DirectedSteps;
import dev.lockstep.internal.steps.girth.Goal;
import dev.lockstep.internal.steps.girth.RootOrder;
import dev.lockstep.internal.steps.search.WeightedGraph;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;

/** The polynomial searches. Each is a kernel file that includes trace.h, and so has the same steps. */
enum SearchMethod {
    BREADTH_FIRST,
    BLOSSOMS,
    DIRECTED_WALKS;

    /** A step that searches from the roots of a deal, and leaves its result in a buffer. */
    interface RootsStep<B> {
        void launch(Machine machine, int workers, WeightedGraph graph, RootOrder order, Deal deal, Goal goal, B result);
    }

    /** A step that searches many small graphs, and leaves the length and the cycle of each. */
    interface GraphsStep {
        void launch(
                Machine machine,
                int workers,
                WeightedGraph graph,
                RootOrder order,
                Deal deal,
                Goal goal,
                Longs found,
                Ints cycles);
    }

    ScratchLayout layout(DeviceGraph graph) {
        return this == BREADTH_FIRST ? ScratchLayout.queue(graph) : ScratchLayout.events(graph);
    }

    /** Returns the layout for {@link #searchRoots}, where a breadth-first search has a group form. */
    ScratchLayout sweepLayout(DeviceGraph graph, int firstRoom) {
        return this == BREADTH_FIRST ? layout(graph).inGroupsBeyond(firstRoom) : layout(graph);
    }

    static RootsStep<Longs> countCycles() {
        return eitherWidth(CountSteps::searchRoots, CountSteps::searchWideRoots);
    }

    RootsStep<Longs> searchRoots() {
        return switch (this) {
            case BREADTH_FIRST -> eitherWidth(BreadthSteps::searchRoots, BreadthSteps::searchWideRoots);
            case BLOSSOMS -> BlossomSteps::searchRoots;
            case DIRECTED_WALKS -> DirectedSteps::searchRoots;
        };
    }

    RootsStep<Ints> traceRoot() {
        return switch (this) {
            case BREADTH_FIRST -> BreadthSteps::traceRoot;
            case BLOSSOMS -> BlossomSteps::traceRoot;
            case DIRECTED_WALKS -> DirectedSteps::traceRoot;
        };
    }

    GraphsStep searchGraphs() {
        return switch (this) {
            case BREADTH_FIRST -> BreadthSteps::searchGraphs;
            case BLOSSOMS -> BlossomSteps::searchGraphs;
            case DIRECTED_WALKS -> DirectedSteps::searchGraphs;
        };
    }

    private static RootsStep<Longs> eitherWidth(RootsStep<Longs> alone, RootsStep<Longs> inGroups) {
        return (machine, workers, graph, order, deal, goal, result) -> (deal.scratch()
                                .forGroups()
                        ? inGroups
                        : alone)
                .launch(machine, workers, graph, order, deal, goal, result);
    }
}
