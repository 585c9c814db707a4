package dev.lockstep.formats.internal.table;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** What people call the columns of a table of edges. */
public final class Titles {
    /** Words for the two ends, alone or with a noun: source, FromNodeId, node_src. */
    private static final String[][] ENDS = {
        {"source", "target"},
        {"source", "destination"},
        {"source", "dest"},
        {"src", "dst"},
        {"src", "dest"},
        {"src", "tgt"},
        {"src", "target"},
        {"from", "to"},
        {"origin", "destination"},
        {"origin", "dest"},
        {"sender", "receiver"},
        {"sender", "recipient"},
        {"tail", "head"},
        {"parent", "child"},
        {"subject", "object"},
        {"start", "end"}
    };

    private static final List<String> NOUNS =
            List.of("", "id", "node", "nodeid", "vertex", "vertexid", "name", "label");
    private static final List<String> WEIGHTS =
            List.of("weight", "weights", "edgeweight", "w", "cost", "length", "distance", "value", "count");

    /** The columns of the two ends. If they are told apart only by a last letter or digit, the stem precedes it. */
    record Ends(int source, int target, String stem) {
        /** Returns whether the stem is a word for a vertex, as in node1 but not in BRCA1. */
        boolean namesVertices() {
            return !stem.isEmpty() && NOUNS.contains(stem);
        }
    }

    private final List<String> titles = new ArrayList<>();

    public Titles(List<String> fields) {
        for (String field : fields) {
            titles.add(plain(field));
        }
    }

    /** Keeps a title's letters and digits, in lower case. */
    public static String plain(String title) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < title.length(); i++) {
            if (Character.isLetterOrDigit(title.charAt(i)) || title.charAt(i) > '~') {
                plain.append(Character.toLowerCase(title.charAt(i)));
            }
        }
        return plain.toString();
    }

    /** Returns the plain form of a title that the user typed, to compare with a row's bytes. */
    static String typed(String title) {
        return plain(new String(title.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1));
    }

    /** Returns the columns whose titles say which end they are, or none. */
    List<Ends> namedEnds() {
        for (String noun : NOUNS) {
            for (String[] words : ENDS) {
                int source = Math.max(titles.indexOf(words[0] + noun), titles.indexOf(noun + words[0]));
                int target = Math.max(titles.indexOf(words[1] + noun), titles.indexOf(noun + words[1]));
                if (source >= 0 && target >= 0 && !isSpan(source, target)) {
                    // An arc leaves its tail in graph theory, but its head in a knowledge graph.
                    boolean swapped = words[0].equals("tail") && target < source;
                    return List.of(swapped ? new Ends(target, source, "") : new Ends(source, target, ""));
                }
            }
        }
        int start = titles.indexOf("start");
        int end = titles.indexOf("end");
        return start >= 0 && end >= 0 ? List.of(new Ends(start, end, "")) : List.of();
    }

    public boolean nameBothEnds() {
        return !namedEnds().isEmpty();
    }

    public boolean pairEnds() {
        return !pairedEnds().isEmpty();
    }

    public boolean nameWeights() {
        return weight() >= 0;
    }

    /** Returns the columns most likely to be the ends, or none. */
    List<Ends> ends() {
        List<Ends> named = namedEnds();
        List<Ends> paired = pairedEnds();
        if (named.isEmpty() || paired.isEmpty()) {
            return named.isEmpty() ? paired : named;
        }
        Ends words = named.get(0);
        Ends pair = paired.get(0);
        boolean leads = pair.source() < words.source() && pair.target() == pair.source() + 1;
        boolean yields = isSpan(words.source(), words.target()) && (pair.namesVertices() || leads);
        return yields ? paired : named;
    }

    /** Returns whether the chosen columns compete with others, and no title settles which are the vertices. */
    boolean leaveDoubt(Ends chosen) {
        if (isSpan(chosen.source(), chosen.target())) {
            return !pairedEnds().isEmpty() || Math.min(chosen.source(), chosen.target()) > (isIndex(0) ? 1 : 0);
        }
        if (namedEnds().isEmpty()) {
            // Far to the right, titles such as rateA and rateB are as often values.
            return !chosen.namesVertices() && !chosen.stem().isEmpty() && chosen.source() > 1;
        }
        return !chosen.namesVertices() && !namedEnds().contains(chosen);
    }

    /** A bare start and end are as often times as vertices. */
    private boolean isSpan(int source, int target) {
        return titles.get(source).equals("start") && titles.get(target).equals("end");
    }

    /** Returns the columns with titles such as node1 and node2, gene_a and gene_b, or u and v; or none. */
    List<Ends> pairedEnds() {
        Ends best = null;
        for (String endings : List.of("12", "ab", "uv", "ij")) {
            for (int source = 0; source < titles.size(); source++) {
                String title = titles.get(source);
                if (title.endsWith(endings.substring(0, 1))) {
                    String stem = title.substring(0, title.length() - 1);
                    Ends pair = new Ends(source, titles.indexOf(stem + endings.charAt(1)), stem);
                    if (pair.target() >= 0 && !Numbers.isNumber(title) && (best == null || outranks(pair, best))) {
                        best = pair;
                    }
                }
            }
        }
        return best == null ? List.of() : List.of(best);
    }

    /** So A and B are the ends in front of the coefficients a1 and a2, and node1 and node2 wherever they stand. */
    private static boolean outranks(Ends pair, Ends other) {
        return !other.namesVertices()
                && (pair.namesVertices() || (pair.stem().isEmpty() && pair.source() < other.source()));
    }

    /** Returns the column of weights, or -1. */
    int weight() {
        for (String title : WEIGHTS) {
            if (titles.contains(title)) {
                return titles.indexOf(title);
            }
        }
        return -1;
    }

    /** Returns whether a column only numbers or dates the rows, as a data frame's index does. */
    boolean isIndex(int column) {
        return titles.size() > 2
                && List.of("", "id", "index", "edgeid", "unnamed0", "time", "timestamp", "date", "datetime")
                        .contains(titles.get(column));
    }
}
