package dev.lockstep.cli.internal;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs each command on tiny inputs. The launcher notes which classes that loads, and stores them parsed and verified in
 * an archive that later runs map into memory.
 */
public final class Rehearsal {
    private static final String EDGES = "1 2\n2 3\n3 1\n3 4\n4 5\n5 6\n6 3\n";
    private static final List<String> OTHER_FORMATS = List.of(
            "# names\na b\nb c\nc a\na a\n",
            "source,target\na,b\n",
            "Bw\n:Bc\n",
            "%%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1\n",
            "p edge 2 1\ne 1 2\n",
            "3 3\n2 3\n1 3\n1 2\n",
            "2 1\n1 2\n1 1\n2\n1\n1\n1 2\n");

    private Rehearsal() {}

    public static void main(String[] unused) {
        Main.prepareProcess();
        for (String command : Commands.PROBLEMS) {
            String input = switch (command) {
                case "superstring" -> "abc\nbcd\ncde\n";
                case "trapezoid-forest" -> "1 3 1 3\n2 4 2 4\n";
                default -> EDGES;
            };
            run(input, command, "--verify");
            run(input, command, "--json");
            run(input, command, "--summary", "--device", "cpu", "--seed", "1");
        }
        for (String input : OTHER_FORMATS) {
            run(input, "girth");
        }
        run(">a\nACGTT\n", "superstring", "-k", "3");
        run(EDGES, "paths", "--format", "edgelist");
        System.exit(0);
    }

    private static void run(String input, String... arguments) {
        List<String> line = new ArrayList<>(List.of(arguments));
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
