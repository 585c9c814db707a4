package dev.lockstep.opencl.internal;

import dev.lockstep.core.internal.machine.RunCounters;
import java.util.ArrayDeque;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_event;
import org.jspecify.annotations.Nullable;

/**
 * Times queued launches by the host's clock, since some drivers' profiling times are far too low. The host waits for
 * each launch's event in turn while later ones keep the device busy, so a launch lasts from one wake-up to the next.
 * Where the host came late, or a launch has no event, the time includes its neighbours': it errs only upwards.
 */
final class LaunchesInFlight {
    /** Little work is queued, so that a slow piece is known before many more follow it, and an interrupt waits little. */
    private static final long MOST_NANOS = 20_000_000;

    private static final int MOST_LAUNCHES = 256;

    /** A launch, or one piece of it. */
    record Piece(int processors, LaunchSizer sizer, RunCounters meter) {
        void took(long nanos) {
            sizer.took(processors, nanos);
            meter.launchTook(nanos);
        }
    }

    private record Queued(Piece piece, @Nullable cl_event event, long at, long expectedNanos) {}

    private final ArrayDeque<Queued> queue = new ArrayDeque<>();
    private final cl_event[] awaited = new cl_event[1];
    private final int[] status = new int[1];
    private final Pointer statusPointer = Pointer.to(status);
    private long expectedNanos;
    private int events;

    /** The latest moment at which the oldest launch is known not to have started. */
    private long notBefore = System.nanoTime();

    void add(Piece piece, @Nullable cl_event event, long enqueuedAt, long expected) {
        queue.add(new Queued(piece, event, enqueuedAt, expected));
        expectedNanos += expected;
        events += event == null ? 0 : 1;
    }

    boolean isEmpty() {
        return queue.isEmpty();
    }

    boolean isFull() {
        return expectedNanos >= MOST_NANOS || queue.size() >= MOST_LAUNCHES;
    }

    /** Waits for the oldest event and returns true, unless there is none or it is the last launch's. */
    boolean awaitEarlier() {
        if (events == 0 || (events == 1 && queue.getLast().event != null)) {
            return false;
        }
        int launches = 0;
        for (Queued queued : queue) {
            launches++;
            if (queued.event != null) {
                settle(launches, await(queued.event));
                break;
            }
        }
        return true;
    }

    /** Learns that the host has just waited for everything. */
    void allEnded() {
        if (!queue.isEmpty()) {
            settle(queue.size(), true);
        }
    }

    /** Lets go of launches that may have failed. */
    void abandon() {
        while (!queue.isEmpty()) {
            remove();
        }
    }

    /** Returns whether the launch was still unfinished, so that it ended only now. */
    private boolean await(cl_event event) {
        DriverErrors.check(
                CL.clGetEventInfo(event, CL.CL_EVENT_COMMAND_EXECUTION_STATUS, Sizeof.cl_int, statusPointer, null));
        if (status[0] == CL.CL_COMPLETE) {
            return false;
        }
        awaited[0] = event;
        DriverErrors.check(CL.clWaitForEvents(1, awaited));
        return true;
    }

    private void settle(int launches, boolean endedNow) {
        long now = System.nanoTime();
        long nanos = Math.min(now - notBefore, now - queue.getFirst().at);
        for (int left = launches; left > 0; left--) {
            Queued queued = remove();
            if (launches == 1 || queued.event != null) {
                queued.piece.took(nanos);
            } else {
                queued.piece.sizer.sharedTime(nanos);
                queued.piece.meter.launchTook(nanos);
            }
        }
        if (endedNow) {
            notBefore = now;
        }
    }

    private Queued remove() {
        Queued queued = queue.remove();
        expectedNanos -= queued.expectedNanos;
        if (queued.event != null) {
            events--;
            CL.clReleaseEvent(queued.event);
        }
        return queued;
    }
}
