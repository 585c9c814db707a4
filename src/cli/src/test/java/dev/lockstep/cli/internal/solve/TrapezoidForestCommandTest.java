package dev.lockstep.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lockstep.cli.internal.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrapezoidForestCommandTest {
    private static final Path PAPER = Cli.example("trapezoids.txt");
    private static final String NAMED = "late,9,9.5,9,10\nb c,2,3,5,6\nx,-1,2,1,2\n";

    @Test
    void printsTheForestAndEachComponent() {
        assertThat(Cli.pipe(NAMED, "trapezoid-forest", "--verify", "-").ok().out())
                .isEqualTo("# forest\n\"b c\" x\n# trapezoid component\nlate 2\n\"b c\" 1\nx 1\n");
        assertThat(Cli.pipe(NAMED, "trapezoid-forest", "--json", "-").result())
                .hasToString(
                        "{\"components\":2,\"forest\":[[\"b c\",\"x\"]],\"component\":{\"late\":2,\"b c\":1,\"x\":1}}");
        assertThat(Cli.run("trapezoid-forest", "--json", "--summary", PAPER).result())
                .hasToString("{\"components\":3}");
    }

    @Test
    void passesErewWithRankingApart() {
        JsonNode ranked = Cli.run("trapezoid-forest", "--json", "--model", "erew", PAPER)
                .json()
                .get("cost");
        assertThat(ranked.get("model").asText()).isEqualTo("erew");
        assertThat(ranked.get("emulated")).isEmpty();
        assertThat(ranked.has("apart")).isFalse();
        JsonNode unranked = Cli.pipe(NAMED, "trapezoid-forest", "--json", "--model", "erew", "-")
                .json();
        assertThat(unranked.at("/cost/apart/ranking/work").asLong()).isPositive();
    }

    @Test
    void refusesAReversedSideByLine() {
        Cli.pipe("1 2 3 4\n2 1 3 4\n", "trapezoid-forest", "-").failed(3, "-:2: the top side is reversed");
    }

    @Test
    void verifiesASavedForestAndRejectsAChangedOne(@TempDir Path folder) throws IOException {
        String saved = Cli.run("trapezoid-forest", "--json", PAPER).ok().out();
        verify(folder, saved).ok();
        verify(folder, saved.replace("[\"4\",\"7\"]", "[\"1\",\"7\"]"))
                .failed(1, "1 and 7 are joined, but do not meet");
        verify(folder, saved.replace("[\"4\",\"7\"],", "")).failed(1, "4 trees");
        verify(folder, saved.replace("[\"4\",\"7\"]", "[\"4\",\"70\"]")).failed(1, "no trapezoid '70'");
        verify(folder, saved.replace("\"components\":3", "\"components\":2")).failed(1, "components");
    }

    private static Cli verify(Path folder, String saved) throws IOException {
        return Cli.run("verify", PAPER, Files.writeString(folder.resolve("saved.json"), saved));
    }
}
