package dev.lockstep.bench.internal;

import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Inputs;
import dev.lockstep.bench.internal.framework.Occasion;
import dev.lockstep.bench.internal.framework.Options;
import dev.lockstep.bench.internal.framework.Programs;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.report.Column;
import dev.lockstep.bench.internal.report.PerformancePage;
import dev.lockstep.bench.internal.report.Results;
import dev.lockstep.bench.internal.report.Row;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code bench/run}: runs each suite in a fresh JVM, so that none warms or litters for another. */
public final class Main {
    private static final List<String> SUITES = List.of(
            "first-run",
            "paths",
            "matching",
            "forests",
            "sizes",
            "girth",
            "short-cycles",
            "spectra",
            "distances",
            "diameter",
            "superstrings",
            "trapezoids",
            "reading",
            "startup",
            "auto",
            "launches",
            "scaling",
            "large");

    private Main() {}

    public static void main(String[] arguments) throws Exception {
        Options options = Options.parse(arguments).orElse(null);
        System.exit(options == null ? usage() : run(options));
    }

    private static int run(Options options) throws Exception {
        List<String> words = options.words();
        if (words.equals(List.of("report"))) {
            publish(results -> {});
            return 0;
        }
        if (words.equals(List.of("inputs"))) {
            Inputs inputs = options.inputs();
            for (String name : inputs.graphs()) {
                inputs.text(name);
                inputs.original(name);
            }
            return 0;
        }
        if (!SUITES.containsAll(words)) {
            return usage();
        }
        List<String> failed = words.size() == 1
                ? measure(words.get(0), options)
                : measureInChildren(words.isEmpty() ? SUITES : words, options);
        if (!failed.isEmpty()) {
            System.err.println("bench: these failed, so their figures stay as they were: " + String.join("; ", failed));
        }
        return failed.isEmpty() ? 0 : 1;
    }

    private static int usage() {
        System.err.println("usage: " + Options.USAGE + "\nsuites: " + String.join(" ", SUITES));
        return 2;
    }

    /** Returns the parts that failed. Older rows that were not measured again go only after a whole, faultless run. */
    private static List<String> measure(String name, Options options) throws Exception {
        System.out.println("## " + name);
        // The launcher builds its jar and its class-data archive now, and not in a timed run.
        Programs.run(Programs.command(Bench.launcher(), "--version"));
        Occasion occasion = Occasion.now();
        Consumer<List<Row>> keeper = rows -> {
            if (options.keepsRows()) {
                publish(results -> results.amend(stamped(rows, name, occasion)));
            }
        };
        Bench bench = new Bench(options, keeper);
        suite(name).run(bench);
        if (options.keepsRows() && !options.amends() && bench.failedParts().isEmpty()) {
            publish(results -> {
                results.clear(name);
                results.amend(stamped(bench.rows(), name, occasion));
            });
        } else {
            keeper.accept(bench.rows());
        }
        return bench.failedParts();
    }

    private static List<Row> stamped(List<Row> rows, String suite, Occasion occasion) {
        return rows.stream()
                .map(row -> occasion.stamp(row).with(Column.SUITE, suite))
                .toList();
    }

    private static Suite suite(String name) throws ReflectiveOperationException {
        String className = Stream.of(name.split("-", -1))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining("", Main.class.getPackageName() + ".suites.", "Suite"));
        return Class.forName(className)
                .asSubclass(Suite.class)
                .getDeclaredConstructor()
                .newInstance();
    }

    /** Returns the suites in which something failed. */
    private static List<String> measureInChildren(List<String> suites, Options options) throws Exception {
        List<String> failed = new ArrayList<>();
        for (String suite : suites) {
            List<String> command = new ArrayList<>();
            command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
            command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
            command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName(), suite));
            options.values().forEach((option, value) -> command.addAll(List.of(option, value)));
            if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
                failed.add("parts of " + suite);
            }
        }
        return failed;
    }

    private static void publish(Consumer<Results> change) {
        try {
            Results results = new Results(Bench.root());
            change.accept(results);
            results.write(SUITES);
            PerformancePage.write(Bench.root(), results.rows());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
