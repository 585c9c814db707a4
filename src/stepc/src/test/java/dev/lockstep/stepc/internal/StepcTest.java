package dev.lockstep.stepc.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StepcTest {
    private static final Path LIBRARY = Path.of(System.getProperty("lockstep.root"), "kernels");
    private static final String QUEUE = """
            typedef struct { int head; int tail; } queue_t;
            int peek(const queue_t *queue) { return queue->head; }
            int pop(queue_t *queue) { queue->head++; return queue->head; }
            int pop_again(queue_t *queue) { return pop(queue); }
            kernel void demo(global int *out) {
                queue_t q = {0};
                %s
            }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            float x = 1;                           | float is not a step type
            uchar x = 1;                           | a value cannot be uchar
            int x;                                 | x needs an initial value
            int n = 1;                             | n is already declared
            out[0] = y;                            | y is not declared
            in[0] = 1;                             | in is const
            out[0] = n[1];                         | n is not an array
            out[0] = in + 1;                       | no pointer arithmetic
            out[0] = *in;                          | '*' cannot stand here
            out[n++] = 1;                          | '++' cannot stand here
            atomic_add(&out[0], 1);                | atomic_add is neither a built-in
            out[0] = &n;                           | '&' can only hand a private record
            barrier(1);                            | barrier is neither a built-in
            local int shared[4];                   | 'local' is not part of the step language
            switch (n) {}                          | 'switch' is not part of the step language
            out[0] = get_global_id(1);             | only with 0
            out[0] = min(n, 1L);                   | arguments of one type
            out[0] = combine_add(out, 0, 1);       | combine_add returns nothing
            combine_min(in, 0, 1);                 | needs a writable global array of int
            combine_add_long(out, 0, 1);           | needs a writable global array of long
            out[0] = lower_bound(in, 0, 1);        | lower_bound takes 4 arguments
            int own[4]; lower_bound(own, 0, 1, 2); | takes global const int *sorted, not int *own
            int own[n];                            | must be a constant
            out[0] = 010;                          | would be octal
            out[0] = 18446744073709551616UL;       | does not fit 64 bits
            return 1;                              | demo returns void
            demo(in, out, n);                      | demo is neither a built-in
            for (; n > 0; out[0]++) {}             | may update only scalars
            """)
    void rejectsWhatIsNotInTheLanguage(String statement, String reason) {
        String kernel =
                "// A demo.\nkernel void demo(global const int *in, global int *out, int n) {\n" + statement + "\n}\n";
        assertThatThrownBy(() -> translate(kernel))
                .hasMessageStartingWith("demo/file.cl:3: ")
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `#include "missing.h"`                     | cannot find missing.h
            `#ifdef X`                                 | '#ifdef' is not part
            `#define TWO 1 + 1`                        | '+' cannot stand here
            kernel int demo() { return 1; }            | a kernel returns void
            kernel void demo(bool flag) {}             | not bool flag
            kernel void demo(int *cells) {}            | not int *cells
            kernel void demo(graph_t *graph) {}        | not graph_t *graph
            typedef struct { int *a; } own_t;          | not int *a
            typedef struct { int a; long a; } own_t;   | a is already a field
            typedef struct { int a; } graph_t;         | graph_t is already defined
            typedef int graph_t;                       | graph_t is already defined
            int own() { return get_global_id(0); }     | only a kernel's own body
            int again(int n) { return again(n); }      | again is neither a built-in
            """)
    void rejectsBadDefinitions(String text, String reason) {
        assertThatThrownBy(() -> translate(text))
                .hasMessageStartingWith("demo/file.cl:1: ")
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            graph.vertices = 1;                         | graph.vertices is const, as a bundle's scalars are
            graph.offsets[0] = 1;                       | graph.offsets is const
            int x = graph.edges;                        | graph has no field edges
            int x = graph->arcs;                        | write graph.arcs
            int x = graph;                              | graph is a graph_t; name a field
            int x = graph.arcs.count;                   | graph.arcs has no field count
            bump(&pair);                                | bump takes pair_t *own, not &pair
            pair_t p = {1, 2}; bump(p);                 | bump takes pair_t *own, not p
            int x = sum(graph);                         | sum takes pair_t both, not graph
            pair_t p = {1};                             | give every field of pair_t in order
            pair_t p = {.a = 1, 2};                     | give every field of pair_t in order
            pair_t p = {.c = 1};                        | pair_t has no field c
            pair_t p = {.a = 1, .a = 2};                | a is given twice
            pair_t p = pair;                            | declared with {values}
            graph_t g = {.vertices = 1};                | g.offsets needs a value
            int x = {1};                                | int is not a struct
            if (pair.a) pair_t p = {1, 2};              | add braces
            """)
    void rejectsMisusedStructs(String statement, String reason) {
        String kernel = "typedef struct { int a; long b; } pair_t; void bump(pair_t *own) { own->a++; }\n"
                + "long sum(pair_t both) { return both.a + both.b; } kernel void demo(graph_t graph, pair_t pair) {\n"
                + statement + "\n}\n";
        assertThatThrownBy(() -> translate(kernel))
                .hasMessageStartingWith("demo/file.cl:3: ")
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "out[q.head] = pop(&q);",
                "q.head += pop(&q);",
                "out[0] = q.head + pop(&q);",
                "out[0] = pop(&q) - pop(&q);",
                "out[0] = min(peek(&q), pop_again(&q));",
                "queue_t other = {.tail = pop(&q), .head = q.head};"
            })
    void rejectsAStatementThatJavaAndOpenClCouldOrderDifferently(String statement) {
        assertThatThrownBy(() -> translate(QUEUE.formatted(statement)))
                .hasMessageStartingWith("demo/file.cl:7: pop")
                .hasMessageContaining(" changes q.head, which this statement also uses");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "out[q.tail] = pop(&q);",
                "q.head = pop(&q);",
                "out[0] = peek(&q) + peek(&q);",
                "if (q.head < q.tail && pop(&q) > 0) out[0] = q.head;",
                "out[0] = q.head > 0 ? pop(&q) : q.head;"
            })
    void acceptsAStatementWhoseOrderIsFixedOrDoesNotMatter(String statement) throws IOException {
        assertThat(translate(QUEUE.formatted(statement))).contains("void demo(");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int a;              | step_t   | step_t would be Step in Java
            int a;              | string_t | string_t would be String in Java
            int wait;           | own_t    | wait would be wait() in Java
            int a_1; int a1;    | own_t    | a1 would be a1() in Java
            """)
    void rejectsABundleWhoseJavaWouldNotCompile(String fields, String name, String reason) {
        assertThatThrownBy(() ->
                        translate("typedef struct { %s } %s; kernel void demo(%2$s own) {}".formatted(fields, name)))
                .hasMessageStartingWith("demo/file.cl:1: " + reason);
    }

    @Test
    void keepsAConstantInnerStructConstant() {
        assertThatThrownBy(
                        () -> translate(
                                "typedef struct { const graph_t graph; } own_t; void clear(own_t *own) { own->graph.arcs = 0; }"))
                .hasMessage("demo/file.cl:1: own->graph.arcs is const");
    }

    @Test
    void allowsAStepTenParameters() throws IOException {
        String step = "kernel void demo(int a, int b, int c, int d, int e, int f, int g, int h, int i, int j%s) {}";
        assertThat(translate(step.formatted(""))).contains("int j)");
        assertThatThrownBy(() -> translate(step.formatted(", int k")))
                .hasMessageStartingWith("demo/file.cl:1: a kernel takes at most 10 parameters");
    }

    @Test
    void sendsAFieldThatAGroupFormReachesOnlyThroughARecord() throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("in/demo")).resolve("file.gpu.cl"), """
                kernel void demo_groups(int first_processor, graph_t graph, global int *out) {
                    walk_t walk = {graph};
                    out[0] = outer(&walk);
                }
                """);
        assertThat(translate("""
                typedef struct { graph_t graph; } walk_t;
                int inner(walk_t *walk) { return walk->graph.targets[0]; }
                int outer(walk_t *walk) { return inner(walk); }
                kernel void demo(graph_t graph, global int *out) { out[0] = 0; }
                """)).contains("_processors, graph.targets(), out);");
    }

    @Test
    void writesARecordForABundleAndSendsOnlyTheFieldsInUse() throws IOException {
        String steps = translate("""
                typedef struct { graph_t graph; global int *end_of; int limit; } path_state_t;
                int degree(graph_t graph, int v) { return graph.offsets[v + 1] - graph.offsets[v]; }
                kernel void demo(path_state_t paths) { paths.end_of[0] = degree(paths.graph, 0); }
                """);
        assertThat(steps).contains("_processors, paths.graph().offsets(), paths.endOf());");
        assertThat(folder.resolve("out/dev/lockstep/internal/steps/demo/PathState.java"))
                .content()
                .contains("DeviceGraph graph, Ints endOf, int limit)");
    }

    @Test
    void refusesTwoBundlesOfOneNameInAFolder() throws IOException {
        String text = "typedef struct { int %s; } own_t; kernel void demo(own_t own) {}";
        Files.writeString(Files.createDirectories(folder.resolve("in/demo")).resolve("a.cl"), text.formatted("a"));
        assertThatThrownBy(() -> translate(text.formatted("b")))
                .hasMessage("demo/file.cl:1: this folder has another own_t");
    }

    @Test
    void writesATypedLauncher() throws IOException {
        assertThat(translate("kernel void add_up(global const uchar *text, global ulong *sums, long new) {}"))
                .contains("void addUp(Machine _machine, int _processors, Bytes text, Longs sums, long new_)");
    }

    @Test
    void holdsAGroupFormToItsStepsSignature() throws IOException {
        Path forms = Files.createDirectories(folder.resolve("in/demo")).resolve("file.gpu.cl");
        String step = "kernel void demo(global int *out) {}";
        Files.writeString(forms, "\nkernel void demo_groups(int first_processor, global long *out) {}");
        assertThatThrownBy(() -> translate(step))
                .hasMessage("demo/file.gpu.cl:2: demo_groups must take (int first_processor, global int *out)");
        Files.writeString(forms, "kernel void demo_groups(int first_processor, global int *out) {}");
        assertThat(translate(step)).contains("\"demo\", true");
    }

    @Test
    void passesOnTheGroupSizeThatAFileWants() throws IOException {
        assertThat(translate("kernel void demo() {}")).doesNotContain("wantedGroupSize");
        Files.writeString(folder.resolve("in/demo/file.gpu.cl"), "#define WANTED_GROUP_SIZE 256\n");
        assertThat(translate("kernel void demo() {}")).contains("wantedGroupSize() { return 256; }");
    }

    @Test
    void removesTheClassOfADeletedFile() throws IOException {
        Path out = Files.createDirectories(folder.resolve("out"));
        Path stale = Files.writeString(out.resolve("GoneSteps.java"), "// Generated by stepc from gone.cl.");
        Path foreign = Files.writeString(out.resolve("Mine.java"), "class Mine {}");
        translate("kernel void demo() {}");
        assertThat(stale).doesNotExist();
        assertThat(foreign).exists();
    }

    private String translate(String text) throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("in/demo")).resolve("file.cl"), text);
        Stepc.translate(LIBRARY, folder.resolve("in"), folder.resolve("out"));
        return Files.readString(folder.resolve("out/dev/lockstep/internal/steps/demo/FileSteps.java"));
    }
}
