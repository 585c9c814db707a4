package dev.lockstep.bench.internal;

import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.report.PerformancePage;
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

/** {@code bench/run}: runs each suite in a fresh JVM, so that none warms or litters for another. */
public final class Main {
    private static final List<String> SUITES = List.of(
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
    private static final Path DOCS = Bench.root().resolve("docs");

    private Main() {}

    public static void main(String[] arguments) throws Exception {
        Map<String, String> options = new LinkedHashMap<>();
        List<String> suites = new ArrayList<>();
        for (int i = 0; i < arguments.length; i++) {
            if (!arguments[i].startsWith("--")) {
                suites.add(arguments[i]);
            } else if (arguments[i].matches("--(gap|gbbs|kmercamel|fdiam|teexgraph|webgraph|lemon|nearlinear"
                            + "|cycles|release|corpus|data|only|amend|runs)")
                    && i + 1 < arguments.length) {
                options.put(arguments[i].substring(2), arguments[++i]);
            } else {
                System.err.println("usage: bench/run [SUITE... | report] [--gap DIR] [--gbbs DIR] [--kmercamel DIR]"
                        + " [--fdiam DIR] [--teexgraph DIR] [--webgraph DIR] [--lemon DIR] [--nearlinear DIR]"
                        + " [--cycles DIR] [--release DIR]"
                        + " [--corpus DIR] [--data DIR] [--only TEXT | --amend TEXT] [--runs N]\nsuites: "
                        + String.join(" ", SUITES));
                System.exit(2);
            }
        }
        if (suites.equals(List.of("report"))) {
            write(new PerformancePage(DOCS));
        } else if (suites.size() == 1) {
            measure(suite(suites.get(0)), options);
        } else {
            for (String suite : suites.isEmpty() ? SUITES : suites) {
                measureInChild(suite, options);
            }
        }
    }

    private static void measure(Suite suite, Map<String, String> options) throws Exception {
        System.out.println("## " + suite.title());
        Bench bench = new Bench(options);
        suite.run(bench);
        if (options.containsKey("only")) {
            return;
        }
        PerformancePage page = new PerformancePage(DOCS);
        if (options.containsKey("amend")) {
            page.amend(bench.section(suite, hardware()));
        } else {
            page.replace(bench.section(suite, hardware()));
        }
        write(page);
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

    private static void measureInChild(String suite, Map<String, String> options) throws Exception {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName(), suite));
        options.forEach((option, value) -> command.addAll(List.of("--" + option, value)));
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            System.err.println("bench: the suite " + suite + " failed, so its figures stay as they were");
            System.exit(1);
        }
    }

    private static void write(PerformancePage page) throws IOException, ReflectiveOperationException {
        List<String> titles = new ArrayList<>();
        for (String name : SUITES) {
            titles.add(suite(name).title());
        }
        page.write(titles);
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
