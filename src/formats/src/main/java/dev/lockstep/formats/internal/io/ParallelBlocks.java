package dev.lockstep.formats.internal.io;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.internal.graph.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shares the rest of an input among threads, block by block. Of several faults, the file's first is reported. */
public final class ParallelBlocks {
    /** More threads than this only wait for the one that reads. */
    private static final int MOST_THREADS = 16;

    private final Input input;
    private volatile boolean stopped;
    private @Nullable BadInputException firstFault;

    private ParallelBlocks(Input input) {
        this.input = input;
    }

    /** Makes a parser for each thread, feeds them all blocks, and returns them. Each gets its blocks in order. */
    public static <P extends Consumer<Block>> List<P> parse(Input input, int threads, Supplier<P> newParser) {
        int count = input.headIsAll() ? 1 : Math.min(threads, MOST_THREADS);
        List<P> parsers = new ArrayList<>();
        ParallelBlocks blocks = new ParallelBlocks(input);
        Workers.run(count, worker -> {
            // Made by its own thread, a parser shares no cache line with another.
            P parser = newParser.get();
            synchronized (blocks) {
                parsers.add(parser);
            }
            blocks.feed(parser);
        });
        if (blocks.firstFault != null) {
            throw blocks.firstFault;
        }
        return parsers;
    }

    private void feed(Consumer<Block> parser) {
        Block block = new Block();
        try {
            while (!stopped && input.next(block)) {
                parser.accept(block);
            }
        } catch (BadInputException fault) {
            record(fault);
        } finally {
            stopped = true;
        }
    }

    private synchronized void record(BadInputException fault) {
        if (firstFault == null || fault.line() < firstFault.line()) {
            firstFault = fault;
        }
    }
}
