package dev.lockstep.simulator.internal;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.internal.machine.Step;
import dev.lockstep.core.internal.machine.StepFault;
import dev.lockstep.core.internal.machine.TracedMemory;

/**
 * Runs a launch's processors one after another, logging their accesses and enforcing that no order among them could
 * matter. Since they run in turn, a cell need only remember its first reader and first writer: if either is not the
 * running processor, the cell is shared.
 */
final class TracedLaunch {
    private static final Access[] KINDS = Access.values();
    private static final int STAMP_SHIFT = 4;
    private static final int KIND_MASK = 7;
    /** Set when the first writer wrote two values or in two ways, after which nobody else may write. */
    private static final int MIXED = 8;

    private final Step step;
    private final Object[] arguments;
    private final AccessLog log;
    private final long stamp;
    private int processor;
    private boolean sharing;

    TracedLaunch(Step step, Object[] arguments, AccessLog log, long stamp) {
        this.step = step;
        this.arguments = arguments;
        this.log = log;
        this.stamp = stamp;
    }

    /** Returns a stamp as the first word of a cell's notes holds it. */
    static long stamped(long stamp) {
        return stamp << STAMP_SHIFT;
    }

    /** Returns whether any cell was touched by two processors. */
    boolean run(int processors) {
        Object[] traced = arguments.clone();
        for (int i = 0; i < traced.length; i++) {
            if (traced[i] instanceof ShadowedStorage storage) {
                traced[i] = new View(i, storage);
            }
        }
        log.clear();
        try {
            for (processor = 0; processor < processors; processor++) {
                step.trace(traced, processor);
                log.endProcessor();
            }
        } catch (StepFault fault) {
            throw failure(fault.site(), fault.getMessage() + " on processor " + processor);
        } catch (ArrayIndexOutOfBoundsException fault) {
            throw new CheckFailedException(step.program().name() + ": step " + step.name()
                    + ": out of range: processor " + processor + " overruns a private array: " + fault.getMessage());
        }
        return sharing;
    }

    ShadowedStorage storage(int argument) {
        return (ShadowedStorage) arguments[argument];
    }

    String describe(int argument, long cell) {
        return step.parameters().get(argument).name() + "[" + cell + "]";
    }

    CheckFailedException failure(int site, String fault) {
        return new CheckFailedException(step.program().describe(site) + ": step " + step.name() + ": " + fault);
    }

    private final class View implements TracedMemory {
        private final int argument;
        private final ShadowedStorage storage;
        private final long[] notes;

        View(int argument, ShadowedStorage storage) {
            this.argument = argument;
            this.storage = storage;
            this.notes = storage.notes;
        }

        @Override
        public long read(long index, int site) {
            int cell = enter(index, Access.READ, site);
            int writer = writer(cell);
            if (writer >= 0 && writer != processor) {
                throw race(cell, Access.READ, site, "processor " + writer + " writes");
            }
            int reader = reader(cell);
            if (reader < 0) {
                requireInitialised(cell, Access.READ, site);
                notes[2 * cell + 1] |= (processor + 1L) << 32;
            } else if (reader != processor) {
                sharing = true;
            }
            return storage.get(cell);
        }

        @Override
        public void write(long index, long value, int site) {
            int cell = enter(index, Access.WRITE, site);
            claim(cell, Access.WRITE, storage.get(cell) == value, site);
            storage.set(cell, value);
        }

        @Override
        public void combine(Combine how, long index, long value, int site) {
            Access kind = switch (how) {
                case MIN -> Access.MIN;
                case MAX -> Access.MAX;
                case ADD -> Access.ADD;
                case OR -> Access.OR;
            };
            int cell = enter(index, kind, site);
            requireInitialised(cell, kind, site);
            claim(cell, kind, true, site);
            long before = storage.get(cell);
            storage.set(
                    cell,
                    switch (how) {
                        case MIN -> Math.min(before, value);
                        case MAX -> Math.max(before, value);
                        case ADD -> before + value;
                        case OR -> before | value;
                    });
        }

        private int enter(long index, Access kind, int site) {
            if (index < 0 || index >= storage.capacity()) {
                throw failure(site, "out of range: " + action(index, kind) + ", of " + storage.capacity() + " cells");
            }
            int cell = (int) index;
            if (notes[2 * cell] >>> STAMP_SHIFT != stamp) {
                notes[2 * cell] = stamped(stamp);
                notes[2 * cell + 1] = 0;
            }
            log.add(argument, cell, kind, site);
            return cell;
        }

        private void claim(int cell, Access kind, boolean sameValue, int site) {
            int reader = reader(cell);
            if (reader >= 0 && reader != processor) {
                throw race(cell, kind, site, "processor " + reader + " reads");
            }
            int writer = writer(cell);
            if (writer < 0) {
                notes[2 * cell] |= kind.ordinal();
                notes[2 * cell + 1] |= processor + 1L;
                return;
            }
            boolean agrees = sameValue && KINDS[(int) notes[2 * cell] & KIND_MASK] == kind;
            if (writer == processor) {
                notes[2 * cell] |= agrees ? 0 : MIXED;
            } else if (agrees && (notes[2 * cell] & MIXED) == 0) {
                sharing = true;
            } else {
                throw race(cell, kind, site, "processor " + writer + " writes differently");
            }
        }

        private int reader(int cell) {
            return (int) (notes[2 * cell + 1] >>> 32) - 1;
        }

        private int writer(int cell) {
            return (int) notes[2 * cell + 1] - 1;
        }

        private void requireInitialised(int cell, Access kind, int site) {
            if (!storage.isInitialised(cell)) {
                throw failure(site, "uninitialised read: " + action(cell, kind) + ", which nobody wrote");
            }
        }

        private CheckFailedException race(int cell, Access kind, int site, String other) {
            return failure(site, "race: " + action(cell, kind) + ", which " + other);
        }

        private String action(long cell, Access kind) {
            return "processor " + processor + " " + kind.verb + " " + describe(argument, cell);
        }
    }
}
