package dev.lockstep.large.internal;

import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.RoundState;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.large.BiddingRound;
import dev.lockstep.internal.steps.large.DegreeQueue;
import dev.lockstep.internal.steps.large.QueueSteps;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import java.util.Arrays;
import java.util.function.Consumer;

/** The engine of every {@code large} algorithm, as in {@code queue.h}. Its buffers belong to the caller's scope. */
public final class LeastDegreeRounds {
    /** The memory that it takes, for {@link Machine#require}. */
    public static final int BYTES_PER_VERTEX = 25;

    private static final int CLASSES = QueueSteps.CLASSES;
    private static final int WHOLE_SHARE = 1 << 16;

    private final Machine machine;
    private final Pace pace;
    private final WordTiles tiles;
    private final Tickets tickets;
    private final DegreeQueue queue;

    public LeastDegreeRounds(Machine machine, DeviceGraph graph, Pace pace, long seed) {
        this.machine = machine;
        this.pace = pace;
        int vertices = graph.vertices();
        tiles = WordTiles.of(machine, vertices);
        tickets = new Tickets(machine, vertices, seed);
        int words = tiles.words();
        queue = new DegreeQueue(
                graph,
                words,
                tiles.span(),
                pace.urgent(),
                pace.freshPenalty(),
                /* degree= */ machine.ints(vertices),
                /* gone= */ machine.ints(words),
                /* retired= */ machine.ints(words),
                /* least= */ machine.ints(words),
                /* stale= */ machine.bytes(words),
                /* bidders= */ machine.ints(vertices),
                /* bidderCount= */ machine.ints(tiles.count()),
                /* notes= */ machine.ints((long) QueueSteps.BID_NOTES * vertices),
                tickets.claim());
        QueueSteps.fillQueue(machine, words, queue);
    }

    public DegreeQueue queue() {
        return queue;
    }

    /** Returns the processors of a step that takes a tile of bidders. */
    public int tiles() {
        return tiles.count();
    }

    /** Hands rounds to a problem until nobody is left to bid. The lowest ticket of a round must leave or advance. */
    public void run(Consumer<BiddingRound> bidAndCommit) {
        Ints census = machine.ints(QueueSteps.STAYING + 1);
        for (int round = 1; tiles() > 0; round++) {
            QueueSteps.retire(machine, tiles(), queue, census);
            QueueSteps.takeCensus(machine, tiles(), queue, census);
            int[] words = census.toArray();
            if (Arrays.stream(words, 0, CLASSES).sum() == 0) {
                return;
            }
            Backend.of(machine).round(() -> new RoundState(words[QueueSteps.STAYING], liveEdges(), RoundState.NONE));
            bidAndCommit.accept(cutOff(words, round));
        }
    }

    private int liveEdges() {
        int vertices = queue.graph().vertices();
        try (Ints edges = machine.ints(vertices)) {
            QueueSteps.countLiveEdges(machine, vertices, queue, edges);
            return Scan.reduce(machine, edges, vertices, Scan.Operation.SUM);
        }
    }

    /** The urgent words bid alone if they are enough. Otherwise the next class joins them, and others if need be. */
    private BiddingRound cutOff(int[] words, int round) {
        int bidding = words[0];
        int wanted = pace.mostIn(round);
        int cutoff = 1;
        for (; cutoff < CLASSES && bidding < pace.fewestIn(round); cutoff++) {
            if (bidding + words[cutoff] >= (pace.wholeClasses() ? wanted : pace.fewestIn(round))) {
                long share = 1 + (long) WHOLE_SHARE * Math.min(wanted - bidding, words[cutoff]) / words[cutoff];
                return new BiddingRound(leastDegreeIn(cutoff), leastDegreeIn(cutoff + 1), (int) share, tickets.next());
            }
            bidding += words[cutoff];
            wanted = words[cutoff] > 0 ? pace.fewestIn(round) : wanted;
        }
        return new BiddingRound(leastDegreeIn(cutoff), leastDegreeIn(cutoff), 0, tickets.next());
    }

    /** The inverse of {@code class_of}. */
    private int leastDegreeIn(int degreeClass) {
        int degree = degreeClass < 16 ? degreeClass : (8 + degreeClass % 8) << (degreeClass / 8 - 1);
        return degreeClass == CLASSES ? QueueSteps.PARKED : Math.max(pace.urgent() + 1, degree);
    }
}
