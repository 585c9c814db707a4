package dev.lockstep.simulator.internal;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.machine.Step;
import dev.lockstep.core.internal.machine.StepFault;
import dev.lockstep.core.internal.machine.TracedMemory;

/** Runs a launch's processors in turn, logging their accesses and enforcing that no order among them could matter. */
final class TracedLaunch {
    private final Step step;
    private final Object[] arguments;
    private final AccessLog log;
    private final long firstStamp;
    private final boolean[] sharedThrough;
    private int processor;
    private long stamp;
    private boolean reads;
    private boolean writes;

    /** Processor {@code p} has the stamp {@code firstStamp + p}. */
    TracedLaunch(Step step, Object[] arguments, AccessLog log, long firstStamp) {
        this.step = step;
        this.arguments = arguments;
        this.log = log;
        this.firstStamp = firstStamp;
        this.sharedThrough = new boolean[arguments.length];
    }

    void run(int processors) {
        Object[] traced = arguments.clone();
        for (int i = 0; i < traced.length; i++) {
            if (traced[i] instanceof ShadowedStorage storage) {
                traced[i] = new View(i, storage);
            }
        }
        log.clear();
        try {
            for (processor = 0; processor < processors; processor++) {
                stamp = firstStamp + processor;
                step.trace(traced, processor);
                log.endProcessor();
            }
        } catch (StepFault fault) {
            throw failure(fault.site(), fault.getMessage() + " on processor " + processor);
        } catch (ArrayIndexOutOfBoundsException fault) {
            throw new CheckFailedException(
                    step.program().name() + ": step " + step.name() + ": out of range: processor " + processor
                            + " overruns a private array",
                    fault);
        }
    }

    boolean reads() {
        return reads;
    }

    boolean writes() {
        return writes;
    }

    /** Returns whether two processors touched one cell of an argument, which may go by several names. */
    boolean isShared(int argument) {
        for (int alias = 0; alias < arguments.length; alias++) {
            if (sharedThrough[alias] && arguments[alias].equals(arguments[argument])) {
                return true;
            }
        }
        return false;
    }

    /** Returns the first argument that names the same buffer. */
    int firstAlias(int argument) {
        int alias = 0;
        while (!arguments[alias].equals(arguments[argument])) {
            alias++;
        }
        return alias;
    }

    int argumentCount() {
        return arguments.length;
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
        private final long[] words;
        private final int unusedBits;

        View(int argument, ShadowedStorage storage) {
            this.argument = argument;
            this.words = storage.words;
            this.unusedBits = Long.SIZE - Byte.SIZE * storage.element().bytes();
        }

        @Override
        public long read(long index, int site) {
            int cell = enter(index, Access.READ, site);
            long notes = currentNotes(cell);
            if (CellStamps.stamp(notes) != stamp) {
                if ((notes & CellStamps.WRITTEN) != 0) {
                    throw race(cell, Access.READ, site, "writes");
                }
                sharedThrough[argument] = true;
            }
            if ((notes & CellStamps.INITIALISED) == 0) {
                throw uninitialised(cell, Access.READ, site);
            }
            reads = true;
            words[2 * cell] = notes | CellStamps.READ;
            return words[2 * cell + 1];
        }

        @Override
        public void write(long index, long value, int site) {
            int cell = enter(index, Access.WRITE, site);
            claim(cell, Access.WRITE, words[2 * cell + 1] == narrowed(value), site);
            words[2 * cell + 1] = narrowed(value);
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
            if ((words[2 * cell] & CellStamps.INITIALISED) == 0) {
                throw uninitialised(cell, kind, site);
            }
            claim(cell, kind, true, site);
            if (kind.selects()) {
                log.addValue((int) value);
            }
            long before = words[2 * cell + 1];
            words[2 * cell + 1] = narrowed(
                    switch (how) {
                        case MIN -> Math.min(before, value);
                        case MAX -> Math.max(before, value);
                        case ADD -> before + value;
                        case OR -> before | value;
                    });
        }

        private int enter(long index, Access kind, int site) {
            Interrupts.check(); // One processor may run a whole search.
            int cells = words.length >> 1;
            if (index < 0 || index >= cells) {
                throw failure(site, "out of range: " + action(index, kind) + ", of " + cells + " cells");
            }
            log.add(argument, (int) index, kind, site);
            return (int) index;
        }

        /** Returns the cell's notes, stamped by this processor if it is the first of the launch to touch it. */
        private long currentNotes(int cell) {
            long notes = words[2 * cell];
            return CellStamps.stamp(notes) < firstStamp ? CellStamps.restamped(notes, stamp) : notes;
        }

        private void claim(int cell, Access kind, boolean sameValue, int site) {
            long notes = currentNotes(cell);
            long written = notes & CellStamps.WRITTEN;
            boolean agrees = sameValue && written == kind.ordinal();
            if (CellStamps.stamp(notes) != stamp) {
                if ((notes & CellStamps.READ) != 0) {
                    throw race(cell, kind, site, "reads");
                }
                if (!agrees || (notes & CellStamps.MIXED) != 0) {
                    throw race(cell, kind, site, "writes differently");
                }
                sharedThrough[argument] = true;
            } else if (written == 0) {
                notes |= kind.ordinal() | CellStamps.INITIALISED;
            } else if (!agrees) {
                notes |= CellStamps.MIXED;
            }
            writes = true;
            words[2 * cell] = notes;
        }

        private long narrowed(long value) {
            return value << unusedBits >> unusedBits;
        }

        private CheckFailedException uninitialised(int cell, Access kind, int site) {
            return failure(site, "uninitialised read: " + action(cell, kind) + ", which nobody wrote");
        }

        private CheckFailedException race(int cell, Access kind, int site, String does) {
            long other = CellStamps.stamp(words[2 * cell]) - firstStamp;
            return failure(site, "race: " + action(cell, kind) + ", which processor " + other + " " + does);
        }

        private String action(long cell, Access kind) {
            return "processor " + processor + " " + kind.verb + " " + describe(argument, cell);
        }
    }
}
