package dev.lockstep.bench.internal;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Chart;
import dev.lockstep.bench.internal.framework.Report;
import dev.lockstep.bench.internal.framework.Results;
import dev.lockstep.bench.internal.framework.Suite;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code bench/run}: runs each suite in a fresh JVM, so that none warms or litters for another, then reports. */
public final class Main {
    private static final List<String> SUITES = List.of(
            "paths",
            "matching",
            "forests",
            "girth",
            "short-cycles",
            "distances",
            "superstrings",
            "trapezoids",
            "reading",
            "startup",
            "auto",
            "scaling",
            "large");
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Path RESULTS = Bench.root().resolve("bench/target/results");

    private Main() {}

    public static void main(String[] arguments) throws Exception {
        Map<String, String> options = new LinkedHashMap<>();
        List<String> suites = new ArrayList<>();
        for (int i = 0; i < arguments.length; i++) {
            if (!arguments[i].startsWith("--")) {
                suites.add(arguments[i]);
            } else if (arguments[i].matches("--(gap|gbbs|kmercamel|corpus|data|only|runs)")
                    && i + 1 < arguments.length) {
                options.put(arguments[i].substring(2), arguments[++i]);
            } else {
                System.err.println("usage: bench/run [SUITE... | report] [--gap DIR] [--gbbs DIR] [--kmercamel DIR]"
                        + " [--corpus DIR] [--data DIR] [--only TEXT] [--runs N]\nsuites: " + String.join(" ", SUITES));
                System.exit(2);
            }
        }
        Bench bench = new Bench(options);
        if (suites.size() == 1 && !suites.contains("report")) {
            measure(bench, suites.get(0), !options.containsKey("only"));
            return;
        }
        for (String suite : suites.isEmpty() ? SUITES : suites) {
            if (!suite.equals("report")) {
                measureInChild(suite, options);
            }
        }
        if (suites.isEmpty() || suites.contains("report")) {
            report(bench);
        }
    }

    private static void measure(Bench bench, String name, boolean whole) throws Exception {
        String className = Stream.of(name.split("-", -1))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining("", Main.class.getPackageName() + ".suites.", "Suite"));
        Suite suite = Class.forName(className)
                .asSubclass(Suite.class)
                .getDeclaredConstructor()
                .newInstance();
        System.out.println("## " + suite.title());
        suite.run(bench);
        if (whole) {
            JSON.writeValue(
                    Files.createDirectories(RESULTS).resolve(name + ".json").toFile(), bench.results(suite));
        }
    }

    private static void measureInChild(String suite, Map<String, String> options) throws Exception {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName(), suite));
        options.forEach((option, value) -> command.addAll(List.of("--" + option, value)));
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            System.err.println("bench: the suite " + suite + " failed, so no report is written");
            System.exit(1);
        }
    }

    private static void report(Bench bench) throws IOException {
        List<Results> results = new ArrayList<>();
        for (String suite : SUITES) {
            results.add(JSON.readValue(RESULTS.resolve(suite + ".json").toFile(), Results.class));
        }
        Path docs = Bench.root().resolve("docs");
        Files.writeString(docs.resolve("performance.svg"), Chart.of(results));
        Files.writeString(
                docs.resolve("performance.md"),
                Report.of(results, hardware(), bench.devices().contains("gpu")));
    }

    private static String hardware() throws IOException {
        Path cpuInfo = Path.of("/proc/cpuinfo");
        String model = (Files.exists(cpuInfo) ? Files.readAllLines(cpuInfo) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("model name"))
                        .map(line -> line.substring(line.indexOf(':') + 1).strip())
                        .findFirst()
                        .orElse(System.getProperty("os.arch"));
        return "%s, %s cores, %s, Java %s"
                .formatted(
                        model,
                        Runtime.getRuntime().availableProcessors(),
                        System.getProperty("os.name"),
                        System.getProperty("java.version"));
    }
}
