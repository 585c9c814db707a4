package dev.lockstep.core.internal.cost;

import dev.lockstep.core.Cost;
import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.CrcwRule;
import dev.lockstep.core.PramModel;

/** The cost of some launches. {@code mostReaders} and {@code mostWriters} are of one cell in one tick. */
public record Tally(
        long launches,
        long time,
        long work,
        long processors,
        int mostReaders,
        int mostWriters,
        WriteRule writeRule,
        long erewTime,
        long crewTime,
        long commonTime,
        long priorityTime)
        implements Cost {
    public static final Tally ZERO = new Tally(0, 0, 0, 0, 0, 0, WriteRule.EXCLUSIVE, 0, 0, 0, 0);

    /** Returns the cost of running these launches and then the others. */
    public Tally plus(Tally other) {
        return new Tally(
                launches + other.launches,
                time + other.time,
                work + other.work,
                Math.max(processors, other.processors),
                Math.max(mostReaders, other.mostReaders),
                Math.max(mostWriters, other.mostWriters),
                writeRule.compareTo(other.writeRule) >= 0 ? writeRule : other.writeRule,
                erewTime + other.erewTime,
                crewTime + other.crewTime,
                commonTime + other.commonTime,
                priorityTime + other.priorityTime);
    }

    /** Returns the mean cost, if this is the sum of so many runs. */
    public Tally meanOf(long runs) {
        return new Tally(
                launches / runs,
                time / runs,
                work / runs,
                processors,
                mostReaders,
                mostWriters,
                writeRule,
                erewTime / runs,
                crewTime / runs,
                commonTime / runs,
                priorityTime / runs);
    }

    /** Returns Brent's bound on the time with only so many processors: the work shared among them, plus the time. */
    public long brentBound(long available) {
        return work / available + time;
    }

    @Override
    public PramModel model() {
        if (mostWriters > 1) {
            return PramModel.CRCW;
        }
        return mostReaders > 1 ? PramModel.CREW : PramModel.EREW;
    }

    @Override
    public long timeOn(PramModel model) {
        return switch (model) {
            case EREW -> erewTime;
            case CREW -> crewTime;
            case CRCW -> time;
        };
    }

    @Override
    public long timeOnCrcw(CrcwRule rule) {
        return switch (rule) {
            case COMMON, ARBITRARY -> commonTime;
            case PRIORITY -> priorityTime;
            case COMBINING -> time;
        };
    }
}
