package dev.lockstep.diameter.internal;

import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.diameter.internal.SourceTurns.Turn;
import dev.lockstep.diameter.internal.TwoWaySearch.Visit;
import dev.lockstep.distances.internal.SourceSearches;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.steps.diameter.Bounds;
import dev.lockstep.internal.steps.diameter.BoundsSteps;
import dev.lockstep.internal.steps.diameter.Finding;
import dev.lockstep.internal.steps.diameter.Goal;
import dev.lockstep.internal.steps.diameter.Largest;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Chooses sources and tightens the bounds of bounds.cl until they prove an answer.
 */
final class BoundingSearches {
    private static final long UNBOUNDED = BoundsSteps.UNREACHABLE;

    /** A source with the greatest or least eccentricity so far, and the vertex farthest from it. */
    record Extreme(long length, int source, int farthest) {}

    private final TwoWaySearch search;
    private final Machine machine;
    private final CsrGraph graph;
    private final Certificate certificate;
    private final int window;
    private final Bounds bounds;
    private final BitSet visited = new BitSet();
    private final Components components;
    private final Largest largest;
    private Extreme longest = new Extreme(-1, -1, -1);
    private Extreme shortest = new Extreme(UNBOUNDED, -1, -1);
    private int visitsWhenSmallWereBounded = 1;

    /** The last visit, while its distances last. */
    private @Nullable Visit last;

    private BoundingSearches(
            TwoWaySearch search, CsrGraph graph, Certificate certificate, int window, @Nullable Components known) {
        this.search = search;
        this.graph = graph;
        this.certificate = certificate;
        this.window = window;
        machine = search.machine;
        int n = search.vertices;
        bounds = new Bounds(machine.longs(n), machine.longs(n), machine.longs(n));
        BoundsSteps.startBounds(machine, n, bounds);
        Visit first = search.visit(search.hub(null));
        BoundsSteps.tightenBounds(machine, n, bounds, first.finding(), search.directed ? 0 : 1);
        components = known == null ? new Components(search, first) : known;
        largest = components.largest();
        last = known != null || components.isConnected() ? first : null;
        // A component of one vertex has no arcs, so its graph's hub may lie outside it. Such a visit proves nothing.
        if (known == null || components.rootOf(first.source()) == largest.root()) {
            record(first, !search.directed);
        }
    }

    /** Searches from a hub, and finds the components. */
    static BoundingSearches start(TwoWaySearch search, CsrGraph graph, Certificate certificate, int window) {
        return new BoundingSearches(search, graph, certificate, window, null);
    }

    Extreme diameter() {
        components.boundSmall(bounds.upper());
        close(BoundsSteps.DIAMETER, search.directed ? SourceTurns.forDirectedDiameter() : SourceTurns.forUpperBounds());
        return longest;
    }

    long[] eccentricities() {
        close(BoundsSteps.EVERY_VERTEX, SourceTurns.forUpperBounds());
        return bounds.upper().toArray();
    }

    /** Paths out of a digraph's largest component do not count, so there it starts afresh without them. */
    Extreme radius() {
        BoundingSearches inside = search.directed && !components.isConnected()
                ? new BoundingSearches(search.within(largest), graph, certificate, window, components)
                : this;
        inside.close(BoundsSteps.RADIUS, SourceTurns.forLowerBounds());
        return inside.shortest;
    }

    private void close(int aim, SourceTurns turns) {
        SingleSearchBudget budget = new SingleSearchBudget(window, search.vertices, search.out.hasWeights());
        for (Choice open = chooseOpen(aim); open.count() > 0; open = chooseOpen(aim)) {
            if (mayBoundSmallAgain(aim, open)) {
                components.boundSmall(bounds.upper());
                visitsWhenSmallWereBounded = visited.cardinality();
            } else if (budget.isExhausted(open.count())) {
                searchAllOpen(goal(aim));
                turns.takeOpenNext();
            } else {
                Visit visit = search.visit(next(turns.next(open.count()), open.vertex()));
                boolean anchoring = record(visit, aim == BoundsSteps.DIAMETER && !search.directed);
                BoundsSteps.tightenBounds(machine, search.vertices, bounds, visit.finding(), anchoring ? 1 : 0);
                budget.searched(visit.farthest().count(), visit.eccentricity());
                last = visit;
            }
        }
    }

    /** What searches have learnt may close the small components that lead there. It is tried as their number doubles. */
    private boolean mayBoundSmallAgain(int aim, Choice open) {
        return search.directed
                && aim != BoundsSteps.RADIUS
                && visited.cardinality() > 2 * visitsWhenSmallWereBounded + 1
                && components.rootOf(open.vertex()) != largest.root();
    }

    private Goal goal(int aim) {
        return new Goal(aim, aim == BoundsSteps.RADIUS ? shortest.length() : longest.length(), largest);
    }

    private Choice chooseOpen(int aim) {
        Goal goal = goal(aim);
        Choice open = search.choose((processors, blocks) ->
                BoundsSteps.chooseOpen(machine, processors, search.out.graph(), bounds, goal, blocks));
        report(goal, open);
        return open;
    }

    private int next(Turn turn, int open) {
        if (last == null || turn == Turn.OPEN) {
            return open;
        }
        Finding finding = last.finding();
        Choice choice = switch (turn) {
            case FAR_AHEAD -> last.farthest();
            case FAR_BEHIND -> search.farthest(finding.to());
            default ->
                search.choose((processors, blocks) -> BoundsSteps.chooseMiddle(
                        machine, processors, search.out.graph(), bounds, finding, largest, blocks));
        };
        return choice.count() == 0 || visited.get(choice.vertex()) ? open : choice.vertex();
    }

    /** Returns whether the source has become its component's anchor. */
    private boolean record(Visit visit, boolean mayAnchor) {
        Extreme found = new Extreme(
                visit.eccentricity(), visit.source(), visit.farthest().vertex());
        int root = components.rootOf(visit.source());
        visited.set(visit.source());
        certificate.addAlone(visit.source());
        if (found.length() > longest.length()) {
            longest = found;
        }
        if (found.length() < shortest.length() && root == largest.root()) {
            shortest = found;
        }
        return mayAnchor && certificate.anchors(root, visit.source(), found.length());
    }

    /** Afterwards only a vertex that betters the answer is open, and one more visit finds its far end. */
    private void searchAllOpen(Goal goal) {
        try (Scope scope = machine.scope()) {
            Ints marks = machine.ints(search.vertices);
            BoundsSteps.markOpen(machine, search.vertices, bounds, goal, marks);
            Ints sources = Compaction.values(machine, marks, search.vertices);
            Longs found = new SourceSearches(machine, search.out, search.in, sources).eccentricities();
            BoundsSteps.recordEccentricities(machine, sources.length(), sources, found, bounds);
            certificate.addTogether(sources.toArray());
        }
    }

    private void report(Goal goal, Choice open) {
        Backend.of(machine).progress(search.vertices - open.count(), search.vertices);
        if (goal.aim() == BoundsSteps.DIAMETER) {
            Backend.of(machine).status(range("diameter", goal.best(), open.count() == 0 ? goal.best() : open.key()));
        } else if (goal.aim() == BoundsSteps.RADIUS) {
            Backend.of(machine).status(range("radius", open.count() == 0 ? goal.best() : -open.key(), goal.best()));
        } else {
            Backend.of(machine).status(open.count() + " eccentricities open");
        }
    }

    private String range(String what, long least, long most) {
        return most >= UNBOUNDED
                ? what + " at least " + graph.decimal(least).toPlainString()
                : what + " from " + graph.decimal(least).toPlainString() + " to "
                        + graph.decimal(most).toPlainString();
    }
}
