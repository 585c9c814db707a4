package dev.lockstep.simulator.internal;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.CrcwRule;
import dev.lockstep.core.PramModel;
import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.cost.NamedModel;
import dev.lockstep.core.internal.cost.Tally;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/** Replays a launch's log in lock step, to find the ticks in which processors meet at a cell. */
final class LockStepReplay {
    private final TracedLaunch launch;
    private final AccessLog log;
    private final int processors;
    private final NamedModel allowed;
    private final boolean[] shared;
    private final int[] firstAlias;
    private boolean anyShared;
    private long ticksSharingReadsOnly;
    private long ticksSharingWrites;
    private long ticksAboveCommon;
    private long ticksAbovePriority;
    private int mostReaders;
    private int mostWriters;
    private WriteRule rule = WriteRule.EXCLUSIVE;

    LockStepReplay(TracedLaunch launch, AccessLog log, int processors, NamedModel allowed) {
        this.launch = launch;
        this.log = log;
        this.processors = processors;
        this.allowed = allowed;
        this.mostReaders = launch.reads() ? 1 : 0;
        this.mostWriters = launch.writes() ? 1 : 0;
        this.shared = new boolean[launch.argumentCount()];
        this.firstAlias = new int[shared.length];
        for (int argument = 0; argument < shared.length; argument++) {
            shared[argument] = launch.isShared(argument);
            firstAlias[argument] = launch.firstAlias(argument);
            anyShared |= shared[argument];
        }
    }

    /** Counts meetings. It uses up to one stamp an access, from {@code firstStamp} on. */
    void replay(long firstStamp) {
        if (!anyShared) {
            return;
        }
        int[] running = new int[processors];
        int count = 0;
        for (int processor = 0; processor < processors; processor++) {
            if (log.ticks(processor) > 0) {
                running[count++] = processor;
            }
        }
        long stamp = firstStamp;
        for (long tick = 0; count > 1; tick++) {
            Interrupts.check();
            int stillRunning = replayTick(running, count, tick, stamp);
            stamp += count;
            count = stillRunning;
        }
    }

    Tally tally() {
        long surcharge = Math.max(1, Sizes.ceilLog2(processors)) - 1L;
        long crewTime = log.longest() + surcharge * ticksSharingWrites;
        long erewTime = crewTime + surcharge * ticksSharingReadsOnly;
        return new Tally(
                1,
                log.longest(),
                log.size(),
                processors,
                mostReaders,
                mostWriters,
                rule,
                erewTime,
                crewTime,
                log.longest() + surcharge * ticksAboveCommon,
                log.longest() + surcharge * ticksAbovePriority);
    }

    /**
     * The first visitor stamps a cell with {@code stamp} and each later one adds 1, so the stamp counts the crowd.
     * Returns how many processors run on, which it moves to the front.
     */
    private int replayTick(int[] running, int count, long tick, long stamp) {
        boolean sharedRead = false;
        WriteRule strongest = WriteRule.EXCLUSIVE;
        Long2IntMap lowestWrote = new Long2IntOpenHashMap(0);
        int stillRunning = 0;
        for (int i = 0; i < count; i++) {
            int processor = running[i];
            long entry = log.entry(processor, tick);
            if (shared[AccessLog.argument(entry)]) {
                long[] words = launch.storage(AccessLog.argument(entry)).words;
                int at = 2 * AccessLog.cell(entry);
                long visitor = Math.max(stamp, CellStamps.stamp(words[at]) + 1);
                words[at] = CellStamps.restamped(words[at], visitor);
                Access kind = AccessLog.kind(entry);
                WriteRule needed = kind.selects() ? select(entry, log.value(processor, tick), lowestWrote) : kind.rule;
                if (visitor > stamp) {
                    // A read that meets a write is a race, so the others did the same as this processor.
                    meet(needed, tick, processor, (int) (visitor - stamp) + 1);
                    sharedRead |= kind == Access.READ;
                    strongest = needed.compareTo(strongest) > 0 ? needed : strongest;
                }
            }
            if (log.ticks(processor) > tick + 1) {
                running[stillRunning++] = processor;
            }
        }
        if (strongest != WriteRule.EXCLUSIVE) {
            ticksSharingWrites++;
            ticksAboveCommon += CrcwRule.COMMON.allows(strongest) ? 0 : 1;
            ticksAbovePriority += CrcwRule.PRIORITY.allows(strongest) ? 0 : 1;
        } else if (sharedRead) {
            ticksSharingReadsOnly++;
        }
        return stillRunning;
    }

    /** Processors come in rising order, so the first at a cell is the one that a priority write lets win. */
    private WriteRule select(long entry, int value, Long2IntMap lowestWrote) {
        long cell = (long) firstAlias[AccessLog.argument(entry)] << Integer.SIZE | AccessLog.cell(entry);
        lowestWrote.putIfAbsent(cell, value);
        return AccessLog.kind(entry).ruleFor(lowestWrote.get(cell), value);
    }

    private void meet(WriteRule needed, long tick, int processor, int crowd) {
        if (!allowed.shares(needed)) {
            refuse(tick, processor);
        }
        if (needed == WriteRule.EXCLUSIVE) {
            mostReaders = Math.max(mostReaders, crowd);
        } else {
            mostWriters = Math.max(mostWriters, crowd);
            rule = needed.compareTo(rule) > 0 ? needed : rule;
        }
    }

    private void refuse(long tick, int second) {
        long entry = log.entry(second, tick);
        int first = 0;
        while (log.ticks(first) <= tick || !sameCell(log.entry(first, tick), entry)) {
            first++;
        }
        throw launch.failure(
                AccessLog.site(entry),
                "not " + allowed.title() + ": processors " + first + " and " + second + " both "
                        + (AccessLog.kind(entry) == Access.READ ? "read " : "write ")
                        + launch.describe(AccessLog.argument(entry), AccessLog.cell(entry)) + " in tick " + (tick + 1)
                        + (allowed.model() == PramModel.CRCW
                                ? ", where each " + AccessLog.kind(entry).verb + " it"
                                : "")
                        + (allowed == NamedModel.CRCW_PRIORITY
                                        && AccessLog.kind(entry).selects()
                                ? ", and the higher processor's value would win"
                                : ""));
    }

    private boolean sameCell(long one, long other) {
        return AccessLog.cell(one) == AccessLog.cell(other)
                && launch.storage(AccessLog.argument(one)).equals(launch.storage(AccessLog.argument(other)));
    }
}
