package dev.lockstep.cli.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lockstep.cli.internal.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuperstringGuaranteeTest {
    @TempDir
    private Path folder;

    @Test
    void saysHowTheLengthStandsToTheLowerBound() throws IOException {
        assertThat(verify("fast", "abcdef", 0, 1, 2).ok().out()).contains("the length 6 meets the lower bound");
        assertThat(verify("fast", "abcdecdef", 0, 1, 5).ok().out()).contains("is 3 (50.0%) above the lower bound 6");
    }

    @Test
    void rejectsWhatTheNamedAlgorithmCannotHaveGiven() throws IOException {
        verify("fast", "abcdbcdecdef", 0, 4, 8).failed(1, "saves 0 of 12", "at least 1/2");
        verify("random", "abcdbcdecdef", 0, 4, 8).failed(1, "at least 1/3.5");
        verify("fast", "abcdefbcde", 0, 6, 2).failed(1, "saves 2 of 12");
        verify("random", "abcdefbcde", 0, 6, 2).ok();
    }

    private Cli verify(String algorithm, String text, int... offsets) throws IOException {
        Path words = Files.writeString(folder.resolve("words.txt"), "abcd\nbcde\ncdef\n");
        ObjectNode record =
                (ObjectNode) Cli.run("superstring", "--json", "--device=cpu", "--algorithm=" + algorithm, words)
                        .json();
        ObjectNode result =
                ((ObjectNode) record.get("result")).put("superstring", text).put("length", text.length());
        for (int i = 0; i < offsets.length; i++) {
            ((ObjectNode) result.get("placements").get(i)).put("offset", offsets[i]);
        }
        return Cli.run("verify", "--device=cpu", words, Files.writeString(folder.resolve("saved.json"), record + "\n"));
    }
}
