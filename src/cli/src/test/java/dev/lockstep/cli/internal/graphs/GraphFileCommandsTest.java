package dev.lockstep.cli.internal.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lockstep.cli.internal.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code info}, {@code generate} and {@code convert}. */
class GraphFileCommandsTest {
    @TempDir
    Path folder;

    @Test
    void infoCountsWhatWasLeftOut() {
        JsonNode record = Cli.pipe("1 2\n2 1\n2 3\n3 3\n", "info", "--json", "--verify", "-")
                .ok()
                .records()
                .get(0);
        assertThat(record.get("edges").asInt()).isEqualTo(2);
        assertThat(record.get("result"))
                .hasToString("{\"format\":\"edgelist\",\"loopsDropped\":1,\"repeatsMerged\":1,\"maxDegree\":2}");
        Cli.pipe("1 2\n2", "info", "-").failed(3, "-:2:");
        Cli.pipe("p edge 4000000000 0\n", "info", "-").failed(4, "limit");
    }

    @Test
    void verifyRejectsAWrongDegree() throws IOException {
        Path graph = Cli.example("petersen.txt");
        String saved = Cli.run("info", "--json", graph).ok().out();
        Cli.run("verify", graph, Files.writeString(folder.resolve("right.json"), saved))
                .ok();
        String wrong = saved.replace("\"maxDegree\":3", "\"maxDegree\":4");
        Cli.run("verify", graph, Files.writeString(folder.resolve("wrong.json"), wrong))
                .failed(1, "degree 4");
    }

    @Test
    void generateWritesTheFormatThatTheNameAsksFor() {
        assertThat(Cli.run("generate", "path", "3").ok().out()).isEqualTo("0 1\n1 2\n");
        assertThat(Cli.run("generate", "path", "3", "--to", "metis").ok().out()).isEqualTo("3 2\n2\n1 3\n2\n");
        Path file = folder.resolve("grid.mtx.gz");
        Cli.run("generate", "grid", "3", "4", "-o", file).ok();
        assertThat(Cli.run("info", "--summary", file).ok().out()).contains("mtx, 12 vertices, 17 edges");
        Cli.run("generate", "regular", "5").failed(2, "VERTICES DEGREE");
        Cli.run("generate", "torus").failed(2, "petersen");
        Cli.run("generate", "path", "3", "-o", folder.resolve("path.png")).failed(2, "--to");
    }

    @Test
    void convertKeepsWhatItIsAskedTo() {
        String arcs = "p sp 2 1\na 2 1 7\n";
        assertThat(Cli.pipe(arcs, "convert", "-", "--to", "csv", "--directed", "--weighted")
                        .ok()
                        .out())
                .isEqualTo("source,target,weight\n2,1,7\n");
        assertThat(Cli.pipe(arcs, "convert", "-").ok().err()).contains("direction ignored, weights ignored");
        assertThat(Cli.pipe("a b\nb c\n", "convert", "-", "--renumber").ok().out())
                .isEqualTo("0 1\n1 2\n");
        assertThat(Cli.pipe("Bw\nBw\n", "convert", "-", "--to", "sparse6").ok().out())
                .isEqualTo(":BcN\n:BcN\n");
    }

    @Test
    void aFailedConversionLeavesNoFile() {
        Cli.pipe("Bw\nBw\n", "convert", "-", folder.resolve("a.mtx")).failed(2, "several graphs");
        Cli.pipe("Bw\nBw\nB\n", "convert", "-", folder.resolve("a.s6")).failed(3, "-:3:");
        assertThat(folder).isEmptyDirectory();
    }
}
