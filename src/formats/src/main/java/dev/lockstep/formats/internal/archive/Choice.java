package dev.lockstep.formats.internal.archive;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.FileNames;
import dev.lockstep.formats.internal.io.Input;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Chooses the graph among an archive's files or a file's matrices: the one that the user names, or that stands out. */
public final class Choice {
    private static final int NAMES_SHOWN = 4;
    private static final List<String> PAPERWORK =
            List.of(".", "readme", "licence", "license", "copying", "citation", "changelog", "meta.", "ent.", "rel.");
    private static final Set<String> NO_DATA =
            Set.of("md", "rst", "html", "htm", "pdf", "doc", "docx", "bib", "png", "jpg", "svg", "py", "ipynb", "r");

    /** Extensions that a graph shares with much else. */
    private static final Set<String> GENERAL = Set.of("txt", "csv", "tsv", "tab", "xml", "json");

    private static final Set<String> USUAL_MATRICES =
            Set.of("h", "a", "adj", "adjacency", "adj_matrix", "network", "edge_index", "edges");

    private Choice() {}

    public static String ofFile(Input input, List<String> paths, ReadOptions options) {
        List<String> data = options.member().isPresent() ? paths : only(paths, Choice::mayBeData);
        List<String> likely = only(data, Choice::isNamedAsGraph);
        if (likely.size() > 1) {
            // SuiteSparse puts name/name.mtx beside name/name_coord.mtx.
            likely = only(likely, path -> path.matches("(.*/)?([^/]+)/\\2\\.mtx"));
        }
        return among(input, data, likely, options, "file", "files");
    }

    public static String ofMatrix(Input input, List<String> names, ReadOptions options) {
        List<String> likely = only(names, name -> USUAL_MATRICES.contains(after('.', name)));
        return among(input, names, likely, options, "matrix", "matrices");
    }

    private static String among(
            Input input, List<String> names, List<String> likely, ReadOptions options, String thing, String things) {
        if (names.isEmpty()) {
            throw input.fault(0, "holds no " + thing + " that could be a graph");
        }
        if (options.member().isPresent()) {
            String wanted = options.member().get();
            List<String> found =
                    names.contains(wanted) ? List.of(wanted) : only(names, name -> name.endsWith("/" + wanted));
            if (found.size() != 1) {
                throw input.fault(0, "has no single " + thing + " " + Input.quote(wanted) + " among " + shown(names));
            }
            return found.get(0);
        }
        if (names.size() == 1) {
            return names.get(0);
        }
        if (likely.size() != 1) {
            throw input.fault(0, "holds the " + things + " " + shown(names) + "; choose one with --member NAME");
        }
        String chosen = likely.get(0);
        String others = shown(only(names, name -> !name.equals(chosen)));
        input.note(0, "read " + shown(likely) + " and not " + others + "; --member chooses another");
        return chosen;
    }

    private static boolean mayBeData(String path) {
        String name = after('/', path);
        return !path.startsWith("__MACOSX/")
                && PAPERWORK.stream().noneMatch(name::startsWith)
                && !NO_DATA.contains(FileNames.formatExtension(name));
    }

    /** KONECT names its lists of edges out.NAME. */
    private static boolean isNamedAsGraph(String path) {
        String name = after('/', path);
        String extension = FileNames.formatExtension(name);
        return name.startsWith("out.")
                || name.matches("(.*[^a-z])?edge(s|_?list)?\\..*")
                || (Format.find(extension).isPresent() && !GENERAL.contains(extension));
    }

    private static String after(char mark, String name) {
        return name.substring(name.lastIndexOf(mark) + 1).toLowerCase(Locale.ROOT);
    }

    private static List<String> only(List<String> names, Predicate<String> kept) {
        return names.stream().filter(kept).toList();
    }

    /** A path is shown without its folder where that leaves no doubt, since a long one would be cut. */
    private static String shown(List<String> names) {
        boolean distinct =
                names.stream().map(name -> after('/', name)).distinct().count() == names.size();
        return names.stream()
                        .limit(NAMES_SHOWN)
                        .map(name -> Input.quote(distinct ? name.substring(name.lastIndexOf('/') + 1) : name))
                        .collect(Collectors.joining(", "))
                + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "");
    }
}
