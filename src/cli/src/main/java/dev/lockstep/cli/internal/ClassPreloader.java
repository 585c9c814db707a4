package dev.lockstep.cli.internal;

import dev.lockstep.cli.internal.terminal.Terminal;
import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.Questions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Runs each command on tiny inputs, and the quick ones on a network. The launcher notes which classes that loads, and
 * stores them parsed and verified in an archive that later runs map into memory.
 */
public final class ClassPreloader {
    private static final List<List<String>> VARIANTS =
            List.of(List.of("--verify"), List.of("--json"), List.of("--summary", "--device", "cpu", "--seed", "1"));
    private static final List<String> OTHER_FORMATS = List.of(
            "# names\na b\nb c\nc a\na a\n",
            "source,target\na,b\n",
            "from,to,km\na,b,5\nb,c,6\n",
            "x,y,z\n1,2,0.5\n2,3,6\n3,1,7\n1,4,2\n",
            "a b 5\nb c 6\nc a 7\n",
            "1 1 0 1\n0 1 1 1\n",
            "Bw\n:Bc\n",
            "%%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1\n",
            "p edge 2 1\ne 1 2\n",
            "3 3\n2 3\n1 3\n1 2\n");

    /** The commands whose run on a real network is so short that loading classes shows. */
    private static final List<String> QUICK =
            List.of("paths", "matching", "independent-set", "linear-forest", "cycles");

    /** Enough for hubs, for several threads, and for the primitives' long forms. */
    private static final int NETWORK_EDGES = 150_000;

    private ClassPreloader() {}

    public static void main(String[] unused) {
        Main.prepareProcess();
        for (String name : Questions.NAMES) {
            for (Question.Example example : Questions.create(name).examples()) {
                for (List<String> variant : VARIANTS) {
                    List<String> options = new ArrayList<>(example.options());
                    options.addAll(variant);
                    run(example.input(), name, options);
                }
            }
        }
        for (String input : OTHER_FORMATS) {
            run(input, "girth", List.of());
        }
        run("1 2\n2 3\n", "paths", List.of("--format", "edgelist"));
        try {
            runOnFiles();
        } catch (IOException noTemporaryFolder) {
            // The archive is still worth having.
        }
        System.exit(0);
    }

    /** Loads what real files and a real terminal need. One class that is missing from the archive opens the jar. */
    private static void runOnFiles() throws IOException {
        Terminal process = Terminal.ofProcess();
        Terminal watched = new Terminal(process.in(), process.out(), process.err(), true);
        Path folder = Files.createTempDirectory("lockstep");
        Path input = Files.writeString(folder.resolve("graph.txt"), "1 2\n2 3\n3 1\n");
        Path output = Files.createFile(folder.resolve("answer.txt"));
        Main.run(List.of("girth", input.toString()), watched);
        Main.run(List.of("paths", input.toString(), "-o", output.toString()), watched);
        for (String heading : List.of("p edge " + NETWORK_EDGES + " " + NETWORK_EDGES + "\n", "# Edges\n")) {
            Files.writeString(input, heading + network());
            Main.run(List.of("cycles", input.toString()), watched);
        }
        for (String name : QUICK) {
            Main.run(List.of(name, input.toString(), "-o", output.toString()), watched);
        }
        Path code = folder.resolve("code.alist.gz");
        Files.writeString(input, "4 3 2000\n0 0 0 0\n0 1 3 9\n0 27 81 243\n");
        Main.run(List.of("convert", input.toString(), "-o", code.toString()), watched);
        Main.run(List.of("girth", code.toString()), watched);
        for (Path made : List.of(input, output, code, folder)) {
            Files.deleteIfExists(made);
        }
    }

    private static String network() {
        Random random = new Random(0);
        StringBuilder rows = new StringBuilder();
        for (int edge = 0; edge < NETWORK_EDGES; edge++) {
            int hub = 1 + random.nextInt(1 + random.nextInt(1000));
            rows.append(hub)
                    .append(' ')
                    .append(1 + random.nextInt(NETWORK_EDGES))
                    .append('\n');
        }
        return rows.toString();
    }

    private static void run(String input, String name, List<String> options) {
        List<String> line = new ArrayList<>(List.of(name));
        line.addAll(options);
        line.add("-");
        ByteArrayInputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        Main.run(
                line,
                new Terminal(
                        in,
                        OutputStream.nullOutputStream(),
                        Terminal.ofProcess().err(),
                        false));
    }
}
