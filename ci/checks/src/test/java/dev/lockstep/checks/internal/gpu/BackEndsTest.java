package dev.lockstep.checks.internal.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lockstep.core.internal.machine.Program;
import dev.lockstep.opencl.internal.BuildOptions;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every program compiles for AMD, NVIDIA and Intel, and its kernels keep within {@code config/gpu-limits.txt}. */
@Tag("back-ends")
class BackEndsTest {
    private static final Path ROOT = Path.of(System.getProperty("lockstep.root"));
    private static final Path OUTPUT = ROOT.resolve("target/back-ends");
    private static final String USUAL_OPTIONS =
            BuildOptions.forGpuTuning(Program.USUAL_GROUP_SIZE, BuildOptions.MOST_LOCAL_BYTES);
    private static final Pattern KERNEL = Pattern.compile("kernel\\s+void\\s+(\\w+)\\s*\\(");

    @ParameterizedTest
    @EnumSource
    void everyKernelCompilesWithinItsLimits(BackEnd backEnd) throws Exception {
        require(backEnd);
        Map<String, Needs> all = new ConcurrentSkipListMap<>();
        List<String> faults = programs().parallelStream()
                .flatMap(program -> measure(backEnd, program, all).stream())
                .collect(Collectors.toList());
        Files.write(
                OUTPUT.resolve(backEnd + ".txt"),
                all.entrySet().stream().map(String::valueOf).toList());
        Map<String, Needs> limits = limits();
        all.forEach((kernel, needs) -> needs.beyond(limits.getOrDefault(kernel, limits.get("*")))
                .forEach(excess -> faults.add(kernel + " needs " + excess)));
        assertThat(all).hasSizeGreaterThan(200);
        assertThat(faults).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aGreedyKernelAndABrokenOneAreCaught(BackEnd backEnd, @TempDir Path folder) throws Exception {
        require(backEnd);
        String greedy = """
                kernel void hoard(global int *cells) {
                    local int shared[7000];
                    int own[3000];
                    for (int i = 0; i < cells[0]; i++) own[cells[i]] = shared[cells[i + 1]] = i;
                    barrier(CLK_LOCAL_MEM_FENCE);
                    cells[get_global_id(0)] = own[cells[1]] + shared[cells[2]];
                }
                kernel void juggle(global int *cells) {
                    int held[180];
                    _Pragma("unroll") for (int i = 0; i < 180; i++) held[i] = cells[get_global_id(0) * i];
                    for (int turn = 0; turn < cells[0]; turn++) {
                        _Pragma("unroll") for (int i = 0; i < 180; i++) held[i] = held[i] * held[(i + 7) % 180] + turn;
                    }
                    _Pragma("unroll") for (int i = 0; i < 180; i++) cells[get_global_id(0) * i] = held[i];
                }
                """;
        Map<String, Needs> needs = backEnd.compile(greedy, USUAL_OPTIONS, folder);
        Needs limit = limits().get("*");
        assertThat(needs.get("hoard").beyond(limit))
                .anyMatch(excess -> excess.contains("private"))
                .anyMatch(excess -> excess.contains("local"));
        if (backEnd == BackEnd.AMD) {
            assertThat(needs.get("juggle").beyond(limit)).anyMatch(excess -> excess.contains("registers"));
        }
        assertThatThrownBy(() -> backEnd.compile("kernel void f() { undeclared = 1; }", USUAL_OPTIONS, folder))
                .hasMessageContaining("undeclared");
    }

    private static void require(BackEnd backEnd) {
        boolean installed = backEnd.isInstalled();
        assertThat(installed || !"true".equals(System.getenv("CI")))
                .as("%s's compiler is installed", backEnd)
                .isTrue();
        assumeTrue(installed, backEnd + "'s compiler is not installed; see ci/packages");
    }

    /** Adds the needs of the kernels that run under GPU tuning, and returns what went wrong. */
    private static List<String> measure(BackEnd backEnd, Program program, Map<String, Needs> all) {
        String options = BuildOptions.forGpuTuning(program.wantedGroupSize(), BuildOptions.MOST_LOCAL_BYTES);
        Map<String, Needs> needs;
        try {
            needs = backEnd.compile(program.source(), options, OUTPUT.resolve(backEnd + "/" + program.name()));
        } catch (IOException | InterruptedException | IllegalStateException failure) {
            return List.of(program.name() + ": " + failure.getMessage());
        }
        List<String> missing = KERNEL.matcher(program.source())
                .results()
                .map(kernel -> kernel.group(1))
                .filter(kernel -> !needs.containsKey(kernel))
                .map(kernel -> program.name() + ": the compiler's output says nothing of " + kernel)
                .toList();
        needs.forEach((kernel, taken) -> {
            boolean replaced = kernel.endsWith("_items") && needs.containsKey(kernel.replaceAll("_items$", "_groups"));
            if (!replaced) {
                all.merge(program.name() + ":" + kernel.replaceAll("_(items|groups)$", ""), taken, Needs::greater);
            }
        });
        return missing;
    }

    private static Map<String, Needs> limits() throws IOException {
        return Files.readAllLines(ROOT.resolve("config/gpu-limits.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" +", -1))
                .collect(Collectors.toMap(
                        fields -> fields[0],
                        fields -> new Needs(
                                Integer.parseInt(fields[1]),
                                Integer.parseInt(fields[2]),
                                Integer.parseInt(fields[3]))));
    }

    /** Finds the class that stepc made of each file below {@code kernels}. */
    private static List<Program> programs() throws IOException, ReflectiveOperationException {
        List<Program> programs = new ArrayList<>();
        try (Stream<Path> files = Files.walk(ROOT.resolve("kernels"))) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString();
                if (name.endsWith(".cl") && !name.endsWith(".gpu.cl")) {
                    String topic = ROOT.resolve("kernels")
                            .relativize(file.getParent())
                            .toString()
                            .replace('/', '.');
                    String type = Stream.of(name.replace(".cl", "").split("_", -1))
                            .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                            .collect(Collectors.joining());
                    Field program = Class.forName("dev.lockstep.internal.steps." + topic + "." + type + "Steps$Source")
                            .getDeclaredField("INSTANCE");
                    program.setAccessible(true);
                    programs.add((Program) program.get(null));
                }
            }
        }
        return programs;
    }
}
