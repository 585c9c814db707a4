package dev.lockstep.checks.internal.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a command line that a program accepts for each command, flag and value that its help lists. */
final class Flags {
    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z][a-z-]*)  ");
    private static final Pattern FLAG =
            Pattern.compile("(?m)^ {2,6}(-[\\w-]+(?:, -[\\w-]+)*)(?: +([\\w-]+(?:\\|[\\w-]+)+))?");
    private static final List<String> HOSTS = List.of("batch", "cost", "verify");

    /** Marks a line that the release accepted but could not finish, as when it names a missing file or device. */
    private static final String FAILED = "! ";

    private final Shell shell;
    private final Map<String, List<String>> values = new HashMap<>();
    private final List<String> wholeLines = new ArrayList<>();
    private final List<String> accepted = new ArrayList<>();
    private final Set<String> refused = new TreeSet<>();

    Flags(Shell shell) throws IOException {
        this.shell = shell;
        for (String line : Release.lines(Release.FOLDER.resolve("values.txt"))) {
            if (line.startsWith("$ ")) {
                wholeLines.add(line.substring(2));
            } else {
                String[] parts = line.split(":", 2);
                values.put(parts[0], List.of(parts[1].strip().split(" \\| ")));
            }
        }
    }

    /** Returns the lines that the shell's program refuses, or fails where the release did not, each with its message. */
    static List<String> refusals(Shell shell, List<String> lines) throws IOException {
        List<String> refusals = new ArrayList<>();
        for (String recorded : lines) {
            boolean failed = recorded.startsWith(FAILED);
            String line = failed ? recorded.substring(FAILED.length()) : recorded;
            Shell.Outcome outcome = runAfresh(shell, line);
            if (failed ? outcome.isUsageError() || outcome.isInternalError() : outcome.exitCode() != 0) {
                refusals.add(line + ": " + outcome.err());
            } else if (line.endsWith(" --help") && !outcome.out().contains(line.replaceAll(".*?(\\S+) --help", "$1"))) {
                refusals.add(line + ": not in the help");
            }
        }
        return refusals;
    }

    /** A command may refuse to replace another's output, which says nothing of its flags. */
    private static Shell.Outcome runAfresh(Shell shell, String line) throws IOException {
        for (Path earlier : shell.files("out(\\..*)?")) {
            Files.delete(earlier);
        }
        return shell.run(line);
    }

    List<String> commands() throws IOException {
        return COMMAND.matcher(shell.run("--help").out())
                .results()
                .map(match -> match.group(1))
                .filter(command -> !HOSTS.contains(command))
                .toList();
    }

    List<String> ofTerminal() throws IOException {
        for (String command : commands()) {
            tryEach("", command, input(command), new HashSet<>());
        }
        for (String host : HOSTS) {
            Set<String> done = new HashSet<>();
            for (String command : commands()) {
                tryEach(host + " ", command, input(command) + (host.equals("verify") ? " missing.json" : ""), done);
            }
        }
        for (String line : wholeLines) {
            if (!accepts(line)) {
                throw new IllegalStateException("refused: " + line);
            }
        }
        return finish();
    }

    /** The manifest is missing, so the job ends after its arguments are checked and before Spark starts. */
    List<String> ofSpark(List<String> commands) throws IOException {
        Set<String> done = new HashSet<>();
        for (String command : commands) {
            done.removeIf(words -> words.startsWith("--split"));
            tryEach("", command, "--manifest missing.txt", done);
        }
        return finish();
    }

    /** Flags that are {@code done} were accepted for another command of the same host, which shares them. */
    private void tryEach(String host, String command, String operands, Set<String> done) throws IOException {
        String start = host + command + " ";
        if (!accepts(start + operands)) {
            return;
        }
        if (!shell.run(start + "--no-such-flag " + operands).isUsageError()) {
            throw new IllegalStateException(start + "accepts any flag");
        }
        Matcher flag = FLAG.matcher(shell.run(start + "--help").out());
        while (flag.find()) {
            for (String name : flag.group(1).split(", ")) {
                for (String value : flag.group(2) == null
                        ? values(command, name)
                        : List.of(flag.group(2).split("\\|"))) {
                    String words = (name + " " + value).strip();
                    String key = name.equals("--algorithm") ? command + words : words;
                    if (!done.contains(key) && accepts(start + words + " " + operands)) {
                        done.add(key);
                    } else if (!done.contains(key)) {
                        refused.add(words);
                    }
                }
            }
        }
    }

    private boolean accepts(String line) throws IOException {
        Shell.Outcome outcome = runAfresh(shell, line);
        return !outcome.isUsageError() && accepted.add((outcome.exitCode() == 0 ? "" : FAILED) + line.strip());
    }

    private String input(String command) {
        return values(command, "FILE").get(0);
    }

    private List<String> values(String command, String flag) {
        return values.getOrDefault(command + " " + flag, values.getOrDefault(flag, List.of("")));
    }

    /** Notes what no line covers, so that whoever records a release can add to {@code values.txt}. */
    private List<String> finish() {
        refused.removeIf(words -> accepted.stream().anyMatch(line -> (line + " ").contains(" " + words + " ")));
        List<String> lines = new ArrayList<>(
                List.of(
                        "# Command lines that the release did not refuse as usage errors. Those after ! failed for another reason."));
        refused.forEach(words -> lines.add("# Listed in the help, but always refused: " + words));
        lines.addAll(accepted);
        return lines;
    }
}
