package dev.lockstep.formats.internal.trapezoids;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What people call the columns of a table of intervals. */
final class IntervalTitles {
    /** Words for the two ends, alone or with the same text around them: start, chromStart, Start time (s). */
    private static final String[][] ENDS = {
        {"start", "end"},
        {"start", "stop"},
        {"start", "finish"},
        {"begin", "end"},
        {"left", "right"},
        {"from", "to"},
        {"lower", "upper"},
        {"low", "high"},
        {"lo", "hi"},
        {"min", "max"},
        {"onset", "offset"},
        {"arrival", "departure"}
    };

    private static final List<String> STARTS = List.of("start", "starttime", "begin", "onset");
    private static final List<String> LENGTHS = List.of("duration", "length");
    private static final List<String> NAMES = List.of("name", "id", "label");
    private static final List<String> CHROMOSOMES = List.of(
            "chrom",
            "chr",
            "chromosome",
            "chromosomename",
            "chromosomescaffoldname",
            "chrname",
            "chromname",
            "seqname",
            "seqnames",
            "seqid",
            "contig",
            "scaffold",
            "genoname");

    /** Two columns: where an interval starts, and where it ends or else how long it is. The word is the start's. */
    record Span(int start, int end, boolean byLength, String word) {}

    private final List<String> titles;

    IntervalTitles(List<String> cells) {
        titles = cells.stream().map(IntervalTitles::plain).toList();
    }

    private static String plain(String title) {
        return title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** Returns the column with a title, whatever its case and punctuation, or -1. */
    int column(String title) {
        return plain(title).isEmpty() ? -1 : titles.indexOf(plain(title));
    }

    boolean nameCorners() {
        return titles.containsAll(List.of("a", "b", "c", "d"));
    }

    /** Returns every pair of columns that could be the intervals, the likeliest first. */
    List<Span> spans() {
        List<Span> bare = new ArrayList<>();
        List<Span> others = new ArrayList<>();
        for (int start = 0; start < titles.size(); start++) {
            String title = titles.get(start);
            for (String[] words : ENDS) {
                int at = title.indexOf(words[0]);
                int end = at < 0
                        ? -1
                        : titles.indexOf(title.substring(0, at) + words[1] + title.substring(at + words[0].length()));
                if (end >= 0) {
                    (title.equals(words[0]) && words[0].equals("start") ? bare : others)
                            .add(new Span(start, end, false, words[0]));
                    break;
                }
            }
        }
        bare.addAll(others);
        if (bare.isEmpty() && first(STARTS) >= 0 && first(LENGTHS) >= 0) {
            bare.add(new Span(first(STARTS), first(LENGTHS), true, "start"));
        }
        return bare;
    }

    int chromosome() {
        return first(CHROMOSOMES);
    }

    int name() {
        return first(NAMES);
    }

    /** Returns whether the titles are UCSC's, whose intervals are half-open, as in BED. */
    boolean areOfUcsc(int start) {
        return List.of("chromstart", "txstart", "cdsstart", "genostart").contains(titles.get(start));
    }

    /** Returns whether the titles are those of Bioconductor's ranges, which are closed. */
    boolean areOfRanges() {
        return titles.contains("seqnames");
    }

    private int first(List<String> wanted) {
        return wanted.stream()
                .mapToInt(titles::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }
}
