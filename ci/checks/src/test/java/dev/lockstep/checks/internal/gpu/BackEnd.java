package dev.lockstep.checks.internal.gpu;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A vendor's compiler, as Debian packages it, and how to read what it makes. */
enum BackEnd {
    AMD("clang-15", "/usr/lib/x86_64-linux-gnu/amdgcn/bitcode") {
        @Override
        List<String> command(String options) {
            return clang(options, "-target amdgcn-amd-amdhsa -mcpu=gfx1030 --rocm-device-lib-path=" + library);
        }

        @Override
        Map<String, Needs> read(String output) {
            Map<String, Needs> needs = new TreeMap<>();
            Matcher kernel = matcher("\\.amdhsa_kernel (\\w+)(.*?)\\.end_amdhsa_kernel", output);
            while (kernel.find()) {
                String text = kernel.group(2);
                needs.put(
                        kernel.group(1),
                        new Needs(
                                sum("next_free_vgpr (\\d+)", text),
                                sum("private_segment_fixed_size (\\d+)", text),
                                sum("group_segment_fixed_size (\\d+)", text)));
            }
            return needs;
        }
    },

    /** PTX has as many registers as it likes. Only NVIDIA's own assembler would count them. */
    NVIDIA("clang-15", "/usr/lib/clc/nvptx64--nvidiacl.bc") {
        @Override
        List<String> command(String options) {
            return clang(
                    options,
                    "-target nvptx64-nvidia-nvcl -march=sm_75 -Xclang -mlink-builtin-bitcode -Xclang " + library);
        }

        /** A function that is still called, not inlined, is listed like a kernel. */
        @Override
        Map<String, Needs> read(String output) {
            Map<String, Needs> needs = new TreeMap<>();
            Matcher function = matcher("\\.(?:entry|func)\\s+(?:\\([^)]*\\)\\s*)?(\\w+)\\([^;{]*\\{(.*?)\n}", output);
            while (function.find()) {
                String name = function.group(1);
                if (function.group().startsWith(".func")
                        && !matcher("\\bcall[^;]*\\b" + name + ",", output).find()) {
                    continue;
                }
                int local = sum("\\.shared [^;]*\\b" + name + "_\\$_\\w+\\[(\\d+)]", output);
                needs.put(name, new Needs(0, sum("__local_depot\\d+\\[(\\d+)]", function.group(2)), local));
            }
            return needs;
        }
    },

    /** Every kernel gets 128 registers, and what spills counts as private memory. */
    INTEL("ocloc", "/usr/lib/x86_64-linux-gnu/libocloc.so") {
        @Override
        List<String> command(String options) {
            List<String> command = words("ocloc compile -file " + SOURCE
                    + " -device tgllp --format zebin -output_no_suffix -output " + OUTPUT);
            command.addAll(List.of("-options", options));
            return command;
        }

        @Override
        Map<String, Needs> read(String output) {
            Map<String, Needs> needs = new TreeMap<>();
            Matcher kernel = matcher("- name: +(\\w+)\n +execution_env:(.*?)(?=\n  - name:|\n\\S|\\x00)", output);
            while (kernel.find()) {
                String text = kernel.group(2);
                int lanes = sum("simd_size: +(\\d+)", text);
                int aThread = sum("type: +scratch\n[^-]*?size: +(\\d+)", text);
                int aLane = sum("type: +global\n[^-]*?size: +(\\d+)", text);
                needs.put(kernel.group(1), new Needs(0, aLane + aThread / lanes, sum("slm_size: +(\\d+)", text)));
            }
            return needs;
        }
    };

    private static final String SOURCE = "program.cl";
    private static final String OUTPUT = "compiled";

    final String library;
    private final String tool;

    BackEnd(String tool, String library) {
        this.tool = tool;
        this.library = library;
    }

    abstract List<String> command(String options);

    /** Returns the needs of each kernel. */
    abstract Map<String, Needs> read(String output);

    boolean isInstalled() {
        return new File(library).exists()
                && Stream.of(System.getenv("PATH").split(":", -1))
                        .anyMatch(folder -> new File(folder, tool).canExecute());
    }

    /** Compiles in a folder, or takes what an earlier run of the same command on the same text left there. */
    Map<String, Needs> compile(String source, String options, Path folder) throws IOException, InterruptedException {
        List<String> command = command(options);
        String key = command + " " + new File(library).lastModified() + "\n" + source;
        Path keyFile = Files.createDirectories(folder).resolve("key");
        if (!Files.exists(keyFile) || !Files.readString(keyFile).equals(key)) {
            Files.deleteIfExists(keyFile);
            Files.writeString(folder.resolve(SOURCE), source);
            Path log = folder.resolve("log");
            ProcessBuilder compiler = new ProcessBuilder(command).directory(folder.toFile());
            if (compiler.redirectErrorStream(true)
                            .redirectOutput(log.toFile())
                            .start()
                            .waitFor()
                    != 0) {
                throw new IllegalStateException(this + " cannot compile it:\n" + Files.readString(log));
            }
            Files.writeString(keyFile, key);
        }
        return read(Files.readString(folder.resolve(OUTPUT), StandardCharsets.ISO_8859_1));
    }

    private static List<String> clang(String options, String target) {
        return words("clang-15 -x cl -O3 -S " + target + " " + options + " " + SOURCE + " -o " + OUTPUT);
    }

    private static List<String> words(String line) {
        return new ArrayList<>(List.of(line.split(" ", -1)));
    }

    private static Matcher matcher(String pattern, String text) {
        return Pattern.compile(pattern, Pattern.DOTALL).matcher(text);
    }

    private static int sum(String pattern, String text) {
        return matcher(pattern, text)
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .sum();
    }
}
