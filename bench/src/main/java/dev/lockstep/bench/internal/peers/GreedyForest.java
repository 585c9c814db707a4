package dev.lockstep.bench.internal.peers;

import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.forests.LinearForest;
import dev.lockstep.paths.internal.PathList;
import java.util.Arrays;

/**
 * The sequential greedy loop for a maximal induced linear forest, on arrays that are allocated once. It comes in two
 * forms, as each is the quicker on some graphs.
 */
public final class GreedyForest {
    private static final int NONE = -1;
    /** The state of a member with room, and of one without: what it adds to a neighbour's load, which may be 2. */
    private static final byte OPEN = 1;

    private static final byte FULL = 3;

    private final int[] offsets;
    private final int[] targets;
    private final byte[] state;
    private final byte[] membersAround;
    private final int[] end;
    private final int[] link;

    public GreedyForest(Csr graph) {
        offsets = graph.offsets();
        targets = graph.targets();
        state = new byte[graph.rows()];
        membersAround = new byte[graph.rows()];
        end = new int[graph.rows()];
        link = new int[2 * graph.rows()];
    }

    /** Every vertex reads its row until it sees that it cannot join. Returns the number of members. */
    public int chooseByLooking() {
        Arrays.fill(state, (byte) 0);
        int members = 0;
        for (int v = 0; v < state.length; v++) {
            members += tryToJoin(v) ? 1 : 0;
        }
        return members;
    }

    /** Members count themselves at their neighbours, so that most vertices never read their rows. */
    public int chooseByCounting() {
        Arrays.fill(state, (byte) 0);
        Arrays.fill(membersAround, (byte) 0);
        int members = 0;
        for (int v = 0; v < state.length; v++) {
            if (membersAround[v] <= 2 && tryToJoin(v)) {
                members++;
                for (int arc = offsets[v + 1] - 1; arc >= offsets[v] && targets[arc] > v; arc--) {
                    membersAround[targets[arc]] = (byte) Math.min(FULL, membersAround[targets[arc]] + 1);
                }
            }
        }
        return members;
    }

    /** Walks the paths of the latest choice. */
    public LinearForest list(int members) {
        int[] starts = new int[members + 1];
        int[] listed = new int[members];
        int paths = 0;
        int place = 0;
        for (int first = 0; first < state.length; first++) {
            if (state[first] == OPEN && end[first] >= first) {
                int previous = NONE;
                for (int v = first; v != NONE; place++) {
                    listed[place] = v;
                    v = link[2 * v] ^ link[2 * v + 1] ^ previous;
                    previous = listed[place];
                }
                starts[++paths] = place;
            }
        }
        return LinearForest.of(new PathList(Arrays.copyOf(starts, paths + 1), listed));
    }

    /** Only lower neighbours can be members yet. */
    private boolean tryToJoin(int v) {
        int load = 0;
        int one = NONE;
        int other = NONE;
        for (int arc = offsets[v], stop = offsets[v + 1]; arc < stop && targets[arc] < v; arc++) {
            int more = state[targets[arc]];
            if (more != 0) {
                load += more;
                if (load > 2) {
                    return false;
                }
                other = one;
                one = targets[arc];
            }
        }
        int head = one == NONE ? v : end[one];
        if (head == other) {
            return false;
        }
        int tail = other == NONE ? v : end[other];
        tie(v, 0, one, head);
        tie(v, 1, other, tail);
        state[v] = other == NONE ? OPEN : FULL;
        end[head] = tail;
        end[tail] = head;
        return true;
    }

    private void tie(int v, int side, int anchor, int farEnd) {
        link[2 * v + side] = anchor;
        if (anchor != NONE) {
            link[2 * anchor + (farEnd == anchor ? 0 : 1)] = v;
            state[anchor] = farEnd == anchor ? OPEN : FULL;
        }
    }
}
