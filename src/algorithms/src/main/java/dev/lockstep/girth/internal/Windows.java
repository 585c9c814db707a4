package dev.lockstep.girth.internal;

import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.internal.primitives.Compaction;

/**
 * Deals roots to workers, a launch a window. All roots first get little room; those that outgrow it start again with
 * more. So the cheap searches bound the costly ones, and only a few workers ever hold room for the whole graph.
 */
final class Windows implements AutoCloseable {
    private static final int ROOM_GROWTH = 16;
    private static final int WINDOW_GROWTH = 4;

    /** Keeps a launch short enough for a GPU that also drives a display. */
    private static final long ROOM_PER_LAUNCH = 1L << 27;

    private final Machine machine;
    private final Scratch.Task task;
    private final long mostRoom;
    private Scope tier;
    private Scratch scratch;
    private Ints roots;
    private Ints unfinished;
    private long room;
    private int from;
    private int to;
    private int end;

    /** Roots that outgrow {@code mostRoom} are dropped. Buffers made before {@link #next} last only until then. */
    Windows(Scratch.Task task, Ints roots, long firstRoom, long mostRoom) {
        this.machine = task.network().machine();
        this.task = task;
        this.mostRoom = mostRoom;
        this.roots = roots;
        room = firstRoom;
        end = roots.length();
        tier = machine.scope();
        try {
            scratch = Scratch.of(task, room, end);
            unfinished = machine.ints(end);
        } catch (RuntimeException failure) {
            tier.close();
            throw failure;
        }
    }

    Windows(Scratch.Task task, Ints roots, long firstRoom) {
        this(task, roots, firstRoom, Long.MAX_VALUE);
    }

    /** Moves to the next window, if any. The caller's launch must fill {@link #unfinished} within it. */
    boolean next() {
        if (to == end && (end == 0 || room >= mostRoom || !startAgainWithMoreRoom())) {
            return false;
        }
        long widest = Math.min((long) WINDOW_GROWTH * (to - from), ROOM_PER_LAUNCH / room);
        from = to;
        to += (int) Math.min(end - to, Math.max(scratch.workers(), widest));
        machine.round();
        return true;
    }

    /** Drops the roots after the current window. */
    void dropLaterRoots() {
        end = to;
    }

    Scratch scratch() {
        return scratch;
    }

    Ints roots() {
        return roots;
    }

    Ints unfinished() {
        return unfinished;
    }

    int from() {
        return from;
    }

    int to() {
        return to;
    }

    int workers() {
        return Math.min(scratch.workers(), to - from);
    }

    @Override
    public void close() {
        tier.close();
    }

    private boolean startAgainWithMoreRoom() {
        Ints left = Compaction.values(machine, unfinished, end);
        if (left.length() == 0) {
            return false;
        }
        roots = tier.keep(left);
        tier.close();
        tier = machine.scope();
        room *= ROOM_GROWTH;
        from = 0;
        to = 0;
        end = roots.length();
        scratch = Scratch.of(task, room, end);
        unfinished = machine.ints(end);
        return true;
    }
}
