package dev.lockstep.girth.internal;

import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.steps.girth.RootWindow;
import dev.lockstep.internal.steps.girth.Scratch;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/**
 * Deals roots to workers, a window at a time. All roots first get little room; those that outgrow it start again with
 * more. So the cheap searches bound the costly ones, and only a few workers ever hold room for the whole graph.
 */
public final class RootDealer implements AutoCloseable {
    private static final int ROOM_GROWTH = 16;
    private static final int WINDOW_GROWTH = 4;

    /** Workers learn of each other's results only between windows. */
    private static final long ROOM_PER_WINDOW = 1L << 27;

    private final Machine machine;
    private final ScratchLayout layout;
    private final long mostRoom;
    private final Scope whole;
    private final PausingRootLaunches launches;
    private Scope tier;
    private Scratch scratch;
    private RootWindow window;
    private long room;
    private int end;

    /** Roots that outgrow {@code mostRoom} are dropped. Buffers made before {@link #nextWindow} last only until then. */
    RootDealer(Machine machine, ScratchLayout layout, Ints roots, long firstRoom, long mostRoom) {
        this.machine = machine;
        this.layout = layout;
        this.mostRoom = mostRoom;
        room = firstRoom;
        end = roots.length();
        whole = machine.scope();
        tier = whole;
        try {
            launches = new PausingRootLaunches(machine, end);
            tier = machine.scope();
            scratch = layout.allocate(machine, room, end);
            window = beforeFirstWindow(roots);
        } catch (RuntimeException failure) {
            close();
            throw failure;
        }
    }

    public RootDealer(Machine machine, ScratchLayout layout, Ints roots, long firstRoom) {
        this(machine, layout, roots, firstRoom, Long.MAX_VALUE);
    }

    /** Moves to the next window, if any. The caller must then {@link #search} it. */
    public boolean nextWindow() {
        if (window.to() == end && (end == 0 || room >= mostRoom || !startAgainWithMoreRoom())) {
            return false;
        }
        long widest = Math.min((long) WINDOW_GROWTH * windowSize(), ROOM_PER_WINDOW / room);
        int size = (int) Math.min(end - window.to(), Math.max(scratch.workers(), widest));
        window = window.withFrom(window.to()).withTo(window.to() + size).withWorkers(Math.min(scratch.workers(), size));
        machine.round();
        return true;
    }

    /** Launches a step until it has finished the window. */
    public void search(PausingRootLaunches.Launch launch) {
        launches.finish(scratch, window, launch);
    }

    /** Launches a step until it has finished all windows. */
    public void searchAll(PausingRootLaunches.Launch launch) {
        while (nextWindow()) {
            search(launch);
        }
    }

    /** Returns the room of the latest searches, which after the last window is enough for every root. */
    public long room() {
        return room;
    }

    int windowSize() {
        return window.to() - window.from();
    }

    int rootAt(int placeInWindow) {
        return window.roots().get(window.from() + placeInWindow);
    }

    /** Drops the roots after the current window. */
    void dropLaterRoots() {
        end = window.to();
    }

    @Override
    public void close() {
        tier.close();
        whole.close();
    }

    private boolean startAgainWithMoreRoom() {
        Ints left = Compaction.values(machine, window.unfinished(), end);
        if (left.length() == 0) {
            return false;
        }
        tier.keep(left);
        tier.close();
        tier = machine.scope();
        room *= ROOM_GROWTH;
        end = left.length();
        scratch = layout.allocate(machine, room, end);
        window = beforeFirstWindow(left);
        return true;
    }

    private RootWindow beforeFirstWindow(Ints roots) {
        return new RootWindow(roots, 0, 0, 0, machine.ints(end));
    }
}
