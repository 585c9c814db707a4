package dev.lockstep.bench.internal.framework;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** The arguments of {@code bench/run}: the {@code words} that say what to do, and the options' {@code values}. */
public record Options(List<String> words, Map<String, String> values) {
    public static final String USAGE =
            "bench/run [SUITE... | inputs | report] [--peers DIR] [--PEER DIR] [--release DIR]"
                    + " [--corpus DIR] [--data DIR] [--only REGEX | --amend REGEX | --check REGEX] [--runs N]";

    private static final Pattern OPTION = Pattern.compile("--(peers|release|corpus|data|only|amend|check|runs"
            + "|gap|gbbs|bader|parbutterfly|kmercamel|fdiam|teexgraph|webgraph|lemon|nearlinear|cycles)");

    /** Returns nothing if an option is unknown or lacks its value. */
    public static Optional<Options> parse(String[] arguments) {
        Options options = new Options(new ArrayList<>(), new LinkedHashMap<>());
        for (int i = 0; i < arguments.length; i++) {
            if (!arguments[i].startsWith("-")) {
                options.words.add(arguments[i]);
            } else if (OPTION.matcher(arguments[i]).matches() && i + 1 < arguments.length) {
                options.values.put(arguments[i], arguments[++i]);
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(options);
    }

    public Inputs inputs() {
        return new Inputs(
                folder("--data").orElse(Bench.root().resolve("bench/target/data")),
                folder("--corpus").orElse(Bench.root().resolve("../shared/corpus")));
    }

    public boolean keepsRows() {
        return !values.containsKey("--only") && !onlyChecks();
    }

    public boolean amends() {
        return values.containsKey("--amend");
    }

    boolean onlyChecks() {
        return values.containsKey("--check");
    }

    boolean wants(String part) {
        String wanted =
                values.getOrDefault("--check", values.getOrDefault("--only", values.getOrDefault("--amend", "")));
        return Pattern.compile(wanted).matcher(part).find();
    }

    Optional<Path> folder(String option) {
        return Optional.ofNullable(values.get(option)).map(name -> Path.of(name).toAbsolutePath());
    }

    OptionalInt fewestRuns() {
        String runs = values.get("--runs");
        return runs == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(runs));
    }
}
