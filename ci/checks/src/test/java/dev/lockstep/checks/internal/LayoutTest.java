package dev.lockstep.checks.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayoutTest {
    private static final int MOST_FILES = 25;
    private static final int MOST_PARAMETERS = 10;
    private static final Pattern STEP = Pattern.compile("kernel\\s+void\\s+(\\w+)\\s*\\(([^)]*)\\)");

    @Test
    void noFolderOfJavaOrKernelsIsCrowded() throws IOException {
        Map<Path, Long> counts =
                sources(Project.ROOT).stream().collect(Collectors.groupingBy(Path::getParent, Collectors.counting()));

        assertThat(counts).containsKey(Project.ROOT.resolve("kernels"));
        assertThat(counts.entrySet())
                .filteredOn(folder -> folder.getValue() > MOST_FILES)
                .isEmpty();
    }

    @Test
    void noStepTakesMoreThanTenParameters() throws IOException {
        List<MatchResult> steps = new ArrayList<>();
        for (Path file : sources(Project.ROOT.resolve("kernels"))) {
            STEP.matcher(Files.readString(file)).results().forEach(steps::add);
        }

        assertThat(steps).isNotEmpty();
        assertThat(steps)
                .filteredOn(step -> !step.group(1).endsWith("_groups"))
                .filteredOn(step -> step.group(2).split(",").length > MOST_PARAMETERS)
                .extracting(step -> step.group(1))
                .isEmpty();
    }

    @Test
    void theSparkJobDoesNotUseTheTerminalProgram() throws IOException {
        assertThat(sources(Project.ROOT.resolve("src/spark")))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(Files.readAllLines(file))
                        .as(file.toString())
                        .noneMatch(line -> line.contains("dev.lockstep.cli")));
    }

    private static List<Path> sources(Path folder) throws IOException {
        try (Stream<Path> files = Files.find(folder, Integer.MAX_VALUE, (file, attributes) -> isSource(file))) {
            return files.toList();
        }
    }

    private static boolean isSource(Path file) {
        String name = Project.ROOT.relativize(file).toString().replace('\\', '/');
        return name.matches(".*\\.(java|cl|h)") && !name.matches("(.*/)?target/.*");
    }
}
