package dev.lockstep.cli.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.cli.internal.Cli;
import dev.lockstep.core.internal.machine.Program;
import dev.lockstep.internal.testkit.ChildJvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each of these compiles a program, so most are slow. */
class RunCommandTest {
    private static final String LAUNCH = "DemoSteps.fill(machine, 4, cells);";

    @TempDir
    Path folder;

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            float x = 1;               | simulator | 3 | demo.cl:3: float is not
            return; cells[i] = 1;      | simulator | 3 | demo.cl:3: unreachable statement
            cells[i + 1] = 1;          | simulator | 1 | demo.cl:3: step fill: out of range: processor 3
            cells[9] = 1;              | cpu       | 1 | demo.cl:3: Index 9 out of bounds
            cells[i] = 1 / i;          | simulator | 1 | demo.cl:3: step fill: division by zero
            cells[i] = 1 / i;          | cpu       | 1 | demo.cl:3: / by zero
            int own[2]; own[i] = 1;    | simulator | 1 | demo.cl:3: step fill: out of range
            cells[0] = i;              | simulator | 1 | demo.cl:3: step fill: race
            cells[0] = 1;              | simulator | 1 | Program.java:6: uninitialised read
            """)
    void namesTheLineOfAMistakeInAStep(String statement, String device, int exitCode, String message)
            throws IOException {
        Cli run = Cli.run("run", "--device", device, program(statement, LAUNCH));

        run.failed(exitCode, "lockstep: " + folder.resolve("x").toString().replaceFirst("x$", message));
        assertThat(run.err()).hasLineCount(1);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int x = 1                                      | 3 | ';' expected
            DemoSteps.fil(machine, 4, cells);              | 3 | the steps beside it are DemoSteps.fill
            DemoSteps.fill(machine, cells);                | 3 | the number of processors
            Primitives.scan(machine, cells);               | 3 | add import dev.lockstep.primitives.Primitives;
            Integer.parseInt(args[0]);                     | 1 | ArrayIndexOutOfBoundsException
            assert cells.length() == 5;                    | 1 | AssertionError
            DemoSteps.fill(machine, -1, cells);            | 1 | cannot run on -1 processors
            DemoSteps.fill(machine, 1, machine.upload(new int[1])); | 1 | read-only
            DemoSteps.fill(machine, 4, null);              | 1 | argument cells of step fill is null
            cells.close(); DemoSteps.fill(machine, 4, cells); | 1 | argument cells of step fill: the buffer is closed
            DemoSteps.fill(machine, 4, new int[4]);        | 3 | machine.upload makes
            machine.upload(new int[2], 5);                 | 1 | out of bounds for length 2
            machine.ints(1L << 40);                        | 4 | too large
            dev.lockstep.primitives.Primitives.scan(machine, cells); | 1 | uninitialised read
            """)
    void namesTheLineOfAMistakeInADriver(String statement, int exitCode, String message) throws IOException {
        Path program = program("cells[i] = i;", statement);

        Cli.run("run", program).failed(exitCode, "lockstep: " + program + ":5: ", message);
    }

    @Tag("slow")
    @Test
    void cpuSeesAnOverrunInMemoryThatIsUsedAgain() throws IOException {
        Path program = program("cells[i + 1] = 1;", "machine.ints(9).close(); cells = machine.ints(4);" + LAUNCH);

        Cli.run("run", "--device", "cpu", program).failed(1, "demo.cl:3: Index 4 out of bounds");
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"-Xmx96m, ''", "-Xmx1g, 2000"})
    void namesAnEndlessLoop(String heap, String count) throws IOException, InterruptedException {
        program("while (i < 4) cells[i] = 1;", LAUNCH);

        assertThat(ChildJvm.run(folder, Map.of(), Child.class, heap).out())
                .startsWith("4 lockstep: demo.cl:3: step fill: one processor made " + count)
                .contains("endless", "(launched at Program.java:5)");
    }

    @Tag("slow")
    @Test
    void saysWhatAnExitLoses() throws IOException, InterruptedException {
        program("", "System.exit(0);");

        assertThat(ChildJvm.run(folder, Map.of(), Child.class).err()).contains("Program.java:5: System.exit leaves");
    }

    @Tag("slow")
    @Test
    void copesWithNamesThatJavaHasToo() throws IOException {
        Path program = program("int Math = 7; int Integer = min(Math, INT_MAX); cells[i] = Integer;", LAUNCH);
        assertThat(Cli.run("run", program).ok().out()).startsWith("7 ");

        Files.writeString(folder.resolve("more.cl"), "typedef struct { int n; } tree_t; kernel void f(tree_t t) {}");
        Files.writeString(program, Files.readString(program) + "class Tree {}");
        Cli.run("run", program).failed(3, "Program.java:9: duplicate class: Tree", "a struct");
    }

    @Tag("slow")
    @Test
    void saysThatASecondJavaFileIsNotRead() throws IOException {
        Files.writeString(folder.resolve("Helper.java"), "class Helper {}");

        Cli.run("run", program("", "new Helper();")).failed(3, "Program.java:5: ", "move the class from Helper.java");
    }

    @Tag("slow")
    @Test
    void seesAChangeToAHeader() throws IOException {
        Path program = program("cells[i] = VALUE;", LAUNCH);
        Path steps = folder.resolve("demo.cl");
        Files.writeString(steps, "#include \"below/value.h\"\n" + Files.readString(steps));
        Files.writeString(program, "/* A comment. */ package my.own;\n" + Files.readString(program));
        Path header = Files.createDirectory(folder.resolve("below")).resolve("value.h");

        for (int value = 1; value <= 2; value++) {
            Files.writeString(header, "#define VALUE " + value);
            assertThat(Cli.run("run", program, "--", "-x").ok().out()).isEqualTo(value + " [-x]\n");
        }
    }

    @Tag("slow")
    @Test
    void saysWhatAProgramIs() throws IOException {
        Path plain = Files.writeString(
                folder.resolve("Plain.java"), "class Plain {\n public static void main(String[] args) {} }");

        Cli.run("run", plain).failed(3, "Plain.java:2: ", "static void run(Machine machine, String[] args)");
        Cli.run("run", folder.resolve("Absent.java")).failed(3, "no such file");
        Cli.run("run", "demo.cl").failed(2, ".java");
    }

    @Tag("slow")
    @Test
    void needsAJdkOnlyForWhatIsNotCached() throws IOException, InterruptedException {
        program("cells[i] = 7;", LAUNCH);
        Map<String, String> cache =
                Map.of("LOCKSTEP_CACHE", folder.resolve("cache").toString());
        String jre = "--limit-modules=java.base";

        assertThat(ChildJvm.run(folder, cache, Child.class, jre).out()).startsWith("4 lockstep: a JDK is needed");
        assertThat(ChildJvm.run(folder, cache, Child.class).out()).startsWith("0 7 []");
        assertThat(ChildJvm.run(folder, cache, Child.class, jre).out()).startsWith("0 7 []");
    }

    @Test
    void generatedCodeOfAnotherVersionIsRefused() {
        assertThatThrownBy(() -> Program.requireLinkage("demo.cl", 0))
                .isInstanceOf(LinkageError.class)
                .hasMessageContainingAll("demo.cl", "build it again");
    }

    static final class Child {
        public static void main(String[] unused) {
            Cli run = Cli.run("run", "Program.java");
            System.out.print(run.exitCode() + " " + run.out() + run.err());
        }
    }

    private Path program(String inStep, String inDriver) throws IOException {
        Files.write(
                folder.resolve("demo.cl"),
                List.of("kernel void fill(global int *cells) {", "int i = get_global_id(0);", inStep, "}"));
        return Files.writeString(folder.resolve("Program.java"), """
                import dev.lockstep.steps.*;
                public class Program {
                    public static void run(Machine machine, String[] args) {
                        Ints cells = machine.ints(4);
                        %s
                        System.out.println(cells.get(3) + " " + java.util.List.of(args));
                    }
                }
                """.formatted(inDriver));
    }
}
