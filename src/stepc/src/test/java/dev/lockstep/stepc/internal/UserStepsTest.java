package dev.lockstep.stepc.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.stepc.internal.messages.SourceLines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What someone who knows ordinary OpenCL C writes, and is told. */
class UserStepsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            float x = 0.5f;                 | scale the values
            cells[0] = n * 1.5;             | scale the values
            size_t i = get_global_id(0);    | get_global_id(0) is an int
            unsigned int i = 0;             | write int, uint
            printf("%d", n);                | print that in the driver
            int p = get_global_size(0);     | pass the number of processors
            barrier(CLK_GLOBAL_MEM_FENCE);  | no work-groups
            atomic_inc(&cells[0]);          | write combine_add(
            return n;                       | write the result to a global array
            cells[0] = cels[1];             | did you mean cells?
            int i = get_globl_id(0);        | did you mean get_global_id?
            int a = 0, b = 1;               | one variable at a time
            int a;                          | write int a = 0;
            cells[0] = n                    | a ; or ) is missing after 'n'
            cells[0][1] = n;                | one dimension
            cells[n++] = 1;                 | a statement of its own
            *cells = 1;                     | write array[index]
            if (n = 1) return;              | write == to compare
            int half = n / 2;               | choose another name
            long long x = 0;                | write long or ulong
            int M_PI = 3;                   | M_PI is a macro
            int min = 1; n = min(min, n);   | min is a variable here
            itn i = 0;                      | if a type is meant
            """)
    void saysWhatToWriteInAStep(String statement, String advice) {
        assertThatThrownBy(() -> translate("\nkernel void demo(global int *cells, int n) {\n" + statement + "\n}\n"))
                .hasMessageStartingWith("demo.cl:3: ")
                .hasMessageContaining(advice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `#include <stdio.h>`                    | no standard library
            `#include "common.h"`                   | put it beside this file
            `#define SQUARE(x) ((x) * (x))`         | write a function
            `#pragma OPENCL EXTENSION all : enable` | leave it out
            const int SIZE = 4;                     | write #define
            int size = 4;                           | write #define
            int twice(int x);                       | no prototype
            kernel void demo(int *cells) {}         | write global int *cells
            kernel void demo(int cells[]) {}        | global int *name
            kernel void demo(global float *x) {}    | scale the values
            kernel void step(int n) {}              | step is a built-in function
            uint hash32(uint x) { return x; }       | already defined in prelude.h
            `#define GROUP_SIZE 4`                  | GROUP_SIZE is a macro
            typedef struct { int NAN; } odd_t;      | NAN is a macro
            kernel void demo() {                    | is a } missing?
            """)
    void saysWhatToWriteInAFile(String text, String advice) {
        assertThatThrownBy(() -> translate(text + "\n"))
                .hasMessageStartingWith("demo.cl:1: ")
                .hasMessageContaining(advice);
    }

    @Test
    void takesTheUsualSpellingsAndManyParameters() throws IOException {
        assertThat(translate("""
                        \uFEFF#include "prelude.h"
                        __kernel void demo(const __global int *in, __global int *out, int a, int b, int c, int d,
                                           int e, int f, int g, int h, int k) {
                            for (int i = 0; i < k; ++i) out[i] = in[i];
                        }
                        """).get("DemoSteps"))
                .contains("new Parameter(\"in\", Element.INT, Access.READ)", "int h, int k)")
                .doesNotContain("package ");
    }

    @Test
    void aFolderAddsToThePackage() throws IOException {
        Path below = Files.createDirectories(folder.resolve("in/deep/er"));
        Files.writeString(folder.resolve("in/pair.h"), "typedef struct { int a; } pair_t;");
        Files.writeString(below.resolve("My-sums.cl"), "#include \"pair.h\"\nkernel void demo(pair_t pair) {}");

        Stepc.translate(folder.resolve("in"), folder.resolve("out"), "org.example");

        assertThat(folder.resolve("out/org/example/Pair.java")).exists();
        assertThat(folder.resolve("out/org/example/deep/er/MySumsSteps.java"))
                .content()
                .contains("package org.example.deep.er;", "org.example.Pair pair");
    }

    @Test
    void aLineOfJavaLeadsBackToItsStep() throws IOException {
        String java = translate("kernel void demo(global int *cells) {\n  if (true)\n    cells[41] = 1;\n}")
                .get("DemoSteps");
        long line = java.substring(0, java.indexOf("cells[41] = 1") + 1).lines().count();

        assertThat(SourceLines.origin(java, line)).contains("demo.cl:3");
    }

    private Map<String, String> translate(String text) throws IOException {
        return Stepc.classes(folder, List.of(Files.writeString(folder.resolve("demo.cl"), text)), "");
    }
}
