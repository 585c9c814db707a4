package dev.lockstep.formats.internal.table;

import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.Counts;
import dev.lockstep.formats.internal.read.Edges;
import dev.lockstep.formats.internal.read.Sample;
import java.util.List;

/** What KONECT and SNAP declare in the comments above an edge list. */
public final class Preamble {
    /** Whether the comments describe the rows, so that no header follows. */
    boolean describesRows;

    boolean konect;
    boolean bipartite;
    boolean symmetric;
    boolean directed;
    int leftVertices;
    int rightVertices;
    private long rows = -1;
    private boolean exact;

    public Preamble(Input input, Sample sample) {
        for (int line = 0, end = sample.content(0, "%#"); line < end; line++) {
            String text = sample.line(line);
            List<String> words = Sample.words(text.isEmpty() ? "" : text.substring(1));
            if (words.isEmpty()) {
                continue;
            }
            if (text.startsWith("#")) {
                readSnap(words);
            } else if (!konect
                    && words.size() <= 2
                    && List.of("sym", "asym", "bip").contains(words.get(0))) {
                konect = true;
                describesRows = true;
                bipartite = words.get(0).equals("bip");
                symmetric = words.get(0).equals("sym");
                directed = words.get(0).equals("asym");
            } else if (konect
                    && words.size() == 3
                    && Sample.isDigits(words.get(0))
                    && Sample.isDigits(words.get(1))
                    && Sample.isDigits(words.get(2))) {
                rows = Edges.declaredEdges(input, line + 1, Long.parseLong(words.get(0)));
                exact = true;
                leftVertices = Edges.declaredVertices(input, line + 1, Long.parseLong(words.get(1)));
                rightVertices = Edges.declaredVertices(input, line + 1, Long.parseLong(words.get(2)));
            }
        }
    }

    public boolean describesRows() {
        return describesRows;
    }

    private void readSnap(List<String> words) {
        describesRows |= words.size() <= 3
                && List.of("source target", "FromNodeId ToNodeId")
                        .contains(String.join(" ", words.subList(0, Math.min(2, words.size()))));
        directed |= words.size() > 1
                && words.get(0).equals("Directed")
                && words.get(1).startsWith("graph");
        if (words.size() == 4
                && words.get(0).equals("Nodes:")
                && words.get(2).equals("Edges:")
                && Sample.isDigits(words.get(3))) {
            rows = Long.parseLong(words.get(3));
        }
    }

    /** SNAP's count may be of edges that are each listed twice, so there only a shortfall is a fault. */
    void requireRows(Input input, long lastLine, long found) {
        if (found < rows || exact) {
            Counts.require(input, lastLine, rows, found, "edges");
        }
    }
}
