package dev.lockstep.questions.internal.girth;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.Graph;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Block;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.recognise.Recogniser;
import dev.lockstep.girth.Cycle;
import dev.lockstep.girth.Girth;
import dev.lockstep.girth.Parity;
import dev.lockstep.questions.internal.FileJob;
import dev.lockstep.questions.internal.Painter;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.input.GraphInputs;
import dev.lockstep.questions.internal.input.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** {@code girth --tally} on one file. Plain graph6 goes to the device as text; all else is read graph by graph. */
final class GirthTally {
    private static final int BLOCKS_PER_LAUNCH = 16;

    private final GirthQuestion question;
    private final FileJob<Graph, Girth> job;
    private final ReadOptions options;
    private final Parity parity;

    /** Graphs without a cycle are under 0. Each graph has a unit of its own, so the keys are values. */
    private final SortedMap<BigDecimal, Long> tally = new TreeMap<>();

    private byte[] text = new byte[0];

    GirthTally(GirthQuestion question, FileJob<Graph, Girth> job, ReadOptions options, Parity parity) {
        this.question = question;
        this.job = job;
        this.options = options;
        this.parity = parity;
    }

    /** {@code textWillDo} says that the options ask for nothing that needs the graphs themselves. */
    void run(boolean textWillDo) throws IOException {
        if (!textWillDo || options.encoding().isPresent() || !countFromText()) {
            question.answerAll(job, job::next, this::count);
        }
        write();
    }

    /** Returns false, having consumed nothing, for a regular file in another format, which the job may have read ahead. */
    private boolean countFromText() throws IOException {
        try (Input input = job.source().open(null)) {
            if (Recogniser.isGraph6(input, options)) {
                countBlocks(input);
            } else if (input.regularFile() == null) {
                try (GraphInputs graphs = new GraphInputs(job.source(), input, options)) {
                    question.answerAll(job, () -> timedNext(graphs), this::count);
                }
            } else {
                return false;
            }
        }
        return true;
    }

    private void countBlocks(Input input) throws IOException {
        List<Block> blocks = new ArrayList<>();
        for (int filled = BLOCKS_PER_LAUNCH; filled == BLOCKS_PER_LAUNCH; ) {
            long start = System.nanoTime();
            for (filled = 0; filled < BLOCKS_PER_LAUNCH; filled++) {
                if (filled == blocks.size()) {
                    blocks.add(new Block());
                }
                if (!input.next(blocks.get(filled))) {
                    break;
                }
            }
            int length = join(blocks.subList(0, filled));
            job.addReadSeconds((double) (System.nanoTime() - start) / 1e9);
            if (!countedAsText(text, length)) {
                for (Block block : blocks.subList(0, filled)) {
                    if (!countedAsText(block.bytes(), block.length())) {
                        InputStream lines = new ByteArrayInputStream(block.bytes(), 0, block.length());
                        countGraphs(lines, block.firstLine());
                    }
                }
            }
        }
    }

    private int join(List<Block> blocks) {
        int length = 0;
        for (Block block : blocks) {
            if (length + block.length() > text.length) {
                text = Arrays.copyOf(text, Math.max(2 * length, length + block.length()));
            }
            System.arraycopy(block.bytes(), 0, text, length, block.length());
            length += block.length();
        }
        return length;
    }

    private boolean countedAsText(byte[] lines, int length) {
        Map<Long, Long> part;
        try {
            part = job.measure(() -> job.lockstep().tallyGirths(lines, length, parity));
        } catch (IllegalArgumentException notPlain) {
            return false;
        }
        for (Map.Entry<Long, Long> entry : part.entrySet()) {
            add(BigDecimal.valueOf(entry.getKey()), entry.getValue());
        }
        return true;
    }

    private void countGraphs(InputStream lines, long firstLine) throws IOException {
        Source source = Source.ofStream(job.source().name(), lines, job.source().notes());
        try (GraphInputs graphs = new GraphInputs(source, options.withFormat(Format.GRAPH6))) {
            question.answerAll(job, () -> timedNext(graphs), this::count);
        } catch (BadInputException bad) {
            throw new BadInputException(bad.file(), bad.line() + firstLine - 1, bad.reason(), bad);
        }
    }

    private @Nullable Graph timedNext(GraphInputs graphs) {
        long start = System.nanoTime();
        Graph graph = graphs.next();
        job.addReadSeconds((double) (System.nanoTime() - start) / 1e9);
        return graph;
    }

    private void count(Graph graph, Girth girth) {
        if (question.common().verify()) {
            job.check(graph, girth);
        }
        add(graph.decimal(girth.cycle().map(Cycle::length).orElse(0L)), 1);
    }

    private void add(BigDecimal length, long graphs) {
        tally.put(length, tally.getOrDefault(length, 0L) + graphs);
    }

    private String histogram(Painter painter) {
        SortedMap<BigDecimal, Long> cyclic = new TreeMap<>(tally);
        cyclic.remove(BigDecimal.ZERO);
        return painter.histogram(
                List.copyOf(cyclic.keySet()),
                cyclic.values().stream().mapToLong(Long::longValue).toArray(),
                "girth",
                "graphs",
                "Graphs by girth, besides " + tally.getOrDefault(BigDecimal.ZERO, 0L) + " with no such cycle");
    }

    private static String spelled(BigDecimal girth) {
        return girth.signum() == 0 ? "none" : girth.toPlainString();
    }

    private void write() throws IOException {
        List<Map.Entry<BigDecimal, Long>> rows = new ArrayList<>(tally.entrySet());
        Collections.rotate(rows, tally.containsKey(BigDecimal.ZERO) ? -1 : 0);
        long graphs = 0;
        for (Map.Entry<BigDecimal, Long> row : rows) {
            graphs += row.getValue();
        }
        if (job.wantsPicture()) {
            job.draw(this::histogram);
        }
        job.summarize(Plurals.count(graphs, "graph"));
        if (!job.isJson()) {
            for (Map.Entry<BigDecimal, Long> row : rows) {
                job.text().add(spelled(row.getKey()) + " " + row.getValue() + "\n");
            }
            return;
        }
        job.recordForFile(graphs, json -> {
            json.writeObjectFieldStart("tally");
            for (Map.Entry<BigDecimal, Long> row : rows) {
                json.writeNumberField(spelled(row.getKey()), row.getValue());
            }
            json.writeEndObject();
        });
    }
}
