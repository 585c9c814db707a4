package dev.lockstep.simulator.internal;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.CrcwRule;
import dev.lockstep.core.PramModel;
import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.cost.Accounting;
import dev.lockstep.core.internal.cost.Ledger;
import dev.lockstep.core.internal.cost.NamedModel;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.Element;
import dev.lockstep.core.internal.machine.RoundState;
import dev.lockstep.core.internal.machine.Step;
import dev.lockstep.core.internal.machine.Storage;
import java.util.function.Supplier;

/** A PRAM that checks every access of a step and counts what the run costs. */
public final class Simulator extends Backend implements Accounting {
    /** An int cell takes four times its size with its notes, and a launch's log needs room too. */
    private static final int OVERHEAD = 8;

    private static final int WIDTH = 64;

    /** With fewer accesses, a processor only met a heap that something else had filled. */
    private static final int LONG_LOOP = 1 << 20;

    /** A user's endless loop would otherwise take minutes to fill the heap with its log. */
    private static final long MOST_USERS_TICKS = 20_000_000;

    private NamedModel allowed;
    private final AccessLog log = new AccessLog();
    private Ledger ledger = new Ledger();
    private Ledger charged = ledger;
    /** No cell's notes hold a stamp as high as this. */
    private long nextStamp = 1;

    private boolean tracingRounds;
    private boolean observing;
    private int roundsTraced;

    /** Refuses any tick that the model forbids. {@code CRCW} forbids none. */
    public Simulator(PramModel allowed) {
        this(NamedModel.of(allowed, CrcwRule.COMBINING));
    }

    public Simulator(NamedModel allowed) {
        this.allowed = allowed;
    }

    /** Returns the account of everything since {@link #startRun}. */
    public Ledger ledger() {
        return ledger;
    }

    /** Sets whether the ledger also gets each round's state. */
    public void traceRounds(boolean trace) {
        tracingRounds = trace;
    }

    @Override
    public void startRun() {
        super.startRun();
        ledger = new Ledger();
        charged = ledger;
        roundsTraced = 0;
    }

    @Override
    public <R> R charge(String phase, Supplier<R> part) {
        Ledger outer = charged;
        charged = ledger.phase(phase);
        try {
            return part.get();
        } finally {
            charged = outer;
        }
    }

    @Override
    public <R> R chargeOnAnyModel(String phase, Supplier<R> part) {
        NamedModel outer = allowed;
        allowed = NamedModel.CRCW;
        try {
            return charge(phase, part);
        } finally {
            allowed = outer;
        }
    }

    @Override
    public boolean shares(WriteRule writes) {
        return allowed.shares(writes);
    }

    @Override
    public void endRounds() {
        charged.endRounds();
    }

    @Override
    public String name() {
        return "simulator";
    }

    @Override
    public Tuning tuning() {
        return Tuning.CPU;
    }

    @Override
    public int grain(int items) {
        return Math.max(2, Sizes.ceilLog2(items));
    }

    @Override
    public int fanIn() {
        return 2;
    }

    @Override
    public int width() {
        return WIDTH;
    }

    /** A PRAM has no watchdog, and a pause would add to its cost. */
    @Override
    protected int accessesPerLaunch(int processors, boolean groupForm) {
        return NO_QUOTA;
    }

    @Override
    protected boolean isOnHeap() {
        return true;
    }

    @Override
    public long memoryLimit() {
        return Runtime.getRuntime().maxMemory() / OVERHEAD;
    }

    @Override
    public long bufferLimit() {
        return Math.min(memoryLimit(), ShadowedStorage.MAX_CELLS);
    }

    @Override
    protected Storage allocate(Element element, int length) {
        try {
            return new ShadowedStorage(element, length);
        } catch (OutOfMemoryError full) {
            throw new ResourceLimitException("the Java heap has no room to simulate " + length + " more cells", full);
        }
    }

    @Override
    protected void execute(Step step, int processors, Object[] arguments) {
        if (tracingRounds && roundsTraced < meter().rounds()) {
            // The driver began a round without saying what is left. The round still has a cost.
            observeRound(() -> new RoundState(RoundState.NONE, RoundState.NONE, RoundState.NONE));
        }
        log.limitTicks(runsUsersSteps() ? MOST_USERS_TICKS : Long.MAX_VALUE);
        long start = System.nanoTime();
        try {
            TracedLaunch launch = new TracedLaunch(step, arguments, log, reserveStamps(processors));
            launch.run(processors);
            if (!observing) {
                LockStepReplay replay = new LockStepReplay(launch, log, processors, allowed);
                replay.replay(reserveStamps(log.size()));
                charged.add(step, replay.tally());
            }
            meter().launchTook(System.nanoTime() - start);
        } catch (OutOfMemoryError | AccessLog.TooManyTicks full) {
            throw noRoom(step, full);
        }
    }

    /** Drops the log before it makes any object. */
    private ResourceLimitException noRoom(Step step, Throwable full) {
        long accesses = log.unfinished();
        boolean runaway = accesses > Math.max(LONG_LOOP, log.size() / 2);
        int site = runaway ? log.lastSite() : 0;
        log.discard();
        return new ResourceLimitException(
                runaway
                        ? step.program().describe(site) + ": step " + step.name() + ": one processor made " + accesses
                                + " accesses; if this loop is not endless, share it among more processors or launches,"
                                + " or simulate a smaller input"
                        : "the Java heap has no room to trace step " + step.name() + "; simulate a smaller input",
                full);
    }

    private long reserveStamps(long count) {
        long first = nextStamp;
        nextStamp += count;
        return first;
    }

    @Override
    protected void observeRound(Supplier<RoundState> state) {
        if (tracingRounds && !observing) {
            observing = true;
            try {
                charged.add(state.get());
            } finally {
                observing = false;
                roundsTraced = meter().rounds();
            }
        }
    }

    @Override
    protected void shutDown() {}
}
