package dev.lockstep.simulator.internal;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.PramModel;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.cost.Tally;

/** Replays a launch's log in lock step, to find the ticks in which processors meet at a cell. */
final class Accountant {
    private final TracedLaunch launch;
    private final AccessLog log;
    private final int processors;
    private final PramModel allowed;
    private long time;
    private long ticksSharingReadsOnly;
    private long ticksSharingWrites;
    private int mostReaders;
    private int mostWriters;
    private WriteRule rule = WriteRule.EXCLUSIVE;

    Accountant(TracedLaunch launch, AccessLog log, int processors, PramModel allowed) {
        this.launch = launch;
        this.log = log;
        this.processors = processors;
        this.allowed = allowed;
        for (int processor = 0; processor < processors; processor++) {
            time = Math.max(time, log.ticks(processor));
        }
    }

    /** Counts meetings, using one stamp a tick from {@code firstStamp} on. Needless if no cell was shared. */
    void replay(long firstStamp) {
        int[] running = new int[processors];
        int count = 0;
        for (int processor = 0; processor < processors; processor++) {
            if (log.ticks(processor) > 0) {
                running[count++] = processor;
            }
        }
        for (long tick = 0; count > 1; tick++) {
            count = replayTick(running, count, tick, TracedLaunch.stamped(firstStamp + tick));
        }
    }

    Tally tally() {
        for (int processor = 0; processor < processors && (mostReaders == 0 || mostWriters == 0); processor++) {
            for (long tick = 0; tick < log.ticks(processor); tick++) {
                note(AccessLog.kind(log.entry(processor, tick)), 1);
            }
        }
        long surcharge = Math.max(1, Sizes.ceilLog2(processors)) - 1L;
        long crewTime = time + surcharge * ticksSharingWrites;
        long erewTime = crewTime + surcharge * ticksSharingReadsOnly;
        return new Tally(1, time, log.size(), processors, mostReaders, mostWriters, rule, erewTime, crewTime);
    }

    /** Returns how many processors run on, which it moves to the front. */
    private int replayTick(int[] running, int count, long tick, long stamp) {
        boolean sharedRead = false;
        boolean sharedWrite = false;
        int stillRunning = 0;
        for (int i = 0; i < count; i++) {
            int processor = running[i];
            long entry = log.entry(processor, tick);
            long[] notes = launch.storage(AccessLog.argument(entry)).notes;
            int at = 2 * AccessLog.cell(entry);
            if (notes[at] != stamp) {
                notes[at] = stamp;
                notes[at + 1] = (long) processor << 32 | 1;
            } else {
                // A read that meets a write is a race, so whoever came first did the same as this processor.
                long meeting = ++notes[at + 1];
                meet(entry, tick, (int) (meeting >>> 32), processor, (int) meeting);
                sharedRead |= AccessLog.kind(entry) == Access.READ;
                sharedWrite |= AccessLog.kind(entry) != Access.READ;
            }
            if (log.ticks(processor) > tick + 1) {
                running[stillRunning++] = processor;
            }
        }
        if (sharedWrite) {
            ticksSharingWrites++;
        } else if (sharedRead) {
            ticksSharingReadsOnly++;
        }
        return stillRunning;
    }

    private void meet(long entry, long tick, int first, int second, int crowd) {
        Access kind = AccessLog.kind(entry);
        PramModel needed = kind == Access.READ ? PramModel.CREW : PramModel.CRCW;
        if (needed.compareTo(allowed) > 0) {
            String cell = launch.describe(AccessLog.argument(entry), AccessLog.cell(entry));
            throw launch.failure(
                    AccessLog.site(entry),
                    "not " + allowed + ": processors " + first + " and " + second + " both "
                            + (kind == Access.READ ? "read " : "write ") + cell + " in tick " + (tick + 1));
        }
        note(kind, crowd);
        if (kind.rule.compareTo(rule) > 0) {
            rule = kind.rule;
        }
    }

    private void note(Access kind, int crowd) {
        if (kind == Access.READ) {
            mostReaders = Math.max(mostReaders, crowd);
        } else {
            mostWriters = Math.max(mostWriters, crowd);
        }
    }
}
