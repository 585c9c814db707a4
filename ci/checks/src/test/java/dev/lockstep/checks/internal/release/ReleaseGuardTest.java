package dev.lockstep.checks.internal.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs written against a release keep working, and what it stored still opens. */
@Tag("slow")
class ReleaseGuardTest {
    @TempDir
    Path temporary;

    @ParameterizedTest
    @MethodSource(Release.EACH)
    void thePublicApiIsKept(Release release) throws IOException {
        Path today = PublicApi.write(PublicApi.classes(Build.compiled()), temporary.resolve("api.jar"));

        assertThat(PublicApi.breaks(release.api(), today)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource(Release.EACH)
    void commandsFlagsAndValuesAreAccepted(Release release) throws IOException {
        try (Shell shell = new Shell(Build.today(), temporary)) {
            assertThat(Flags.refusals(shell, Release.lines(release.flags()))).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource(Release.EACH)
    void jsonKeysKeepTheirPlacesAndTypes(Release release) throws IOException {
        try (Shell shell = Shell.withDrivers(Build.today(), temporary)) {
            assertThat(missingKeys(shell, release)).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource(Release.EACH)
    void storedRecordsAreVerified(Release release) throws IOException {
        try (Shell shell = withStoredFiles(release)) {
            List<Answer> answers = Answer.read(release.answers()).stream()
                    .filter(answer -> answer.question().matches("(?!cost|verify|devices)\\S+ --json .*"))
                    .filter(answer -> !answer.isLarge() && !answer.question().contains("--summary"))
                    .filter(answer -> !answer.text().isEmpty())
                    .toList();
            assertThat(answers).isNotEmpty().allSatisfy(answer -> {
                Files.writeString(shell.file("stored.json"), answer.text());
                assertVerified(shell, answer.records().get(0), "stored.json");
            });
        }
    }

    @ParameterizedTest
    @MethodSource(Release.EACH)
    void binaryGraphsOpenWhole(Release release) throws IOException {
        try (Shell shell = withStoredFiles(release)) {
            assertThat(answers(release, "convert (?!.*-o ).*\\.lsg"))
                    .isNotEmpty()
                    .allSatisfy(released ->
                            assertThat(Answer.ask(shell, released.question())).isEqualTo(released));
        }
    }

    /** The journals' records come out as they are, old timings and all, which no new run could match. */
    @ParameterizedTest
    @MethodSource(Release.EACH)
    void journalsResumeWhetherFinishedOrCutShort(Release release) throws IOException {
        try (Shell shell = withStoredFiles(release)) {
            assertThat(answers(release, "batch .* -o .*")).isNotEmpty().allSatisfy(batch -> {
                String output = batch.question().replaceAll(".* -o (\\S+).*", "$1");
                String journal = Files.readString(shell.file(output + ".journal"));
                List<String> records = journal.lines()
                        .filter(line -> line.contains("\"result\":"))
                        .toList();
                assertThat(records).isNotEmpty();
                for (String stored : List.of(journal, journal.substring(0, journal.lastIndexOf("{\"finished\"") + 5))) {
                    Files.writeString(shell.file(output + ".journal"), stored);
                    Files.deleteIfExists(shell.file(output));

                    Shell.Outcome resumed = shell.run(batch.question() + " --resume");

                    assertThat(resumed.exitCode()).as(resumed.err()).isZero();
                    assertThat(Files.readAllLines(shell.file(output))).isEqualTo(records);
                }
                if (!batch.question().contains("--summary")) {
                    assertVerified(
                            shell, new Answer("", 0, records.get(0)).records().get(0), output);
                }
            });
        }
    }

    /** Without an OpenCL device, the keys that describe or time one cannot appear. */
    static List<String> missingKeys(Shell shell, Release release) throws IOException {
        boolean hasOpenCl = shell.run("devices --json").out().contains("opencl:");
        List<String> missing = new ArrayList<>();
        for (Answer released : Answer.read(release.answers())) {
            if (!released.isLarge() && (hasOpenCl || !released.describesComputer())) {
                Set<String> keys = released.keys();
                keys.removeAll(Answer.ask(shell, released.question()).keys());
                keys.removeIf(key -> !hasOpenCl && key.contains(".opencl"));
                keys.forEach(key -> missing.add(released.question() + ": " + key));
            }
        }
        return missing;
    }

    private static void assertVerified(Shell shell, JsonNode record, String result) throws IOException {
        Shell.Outcome verdict = shell.run("verify " + record.get("input").asText() + " " + result);
        assertThat(verdict.exitCode()).as(verdict.err()).isZero();
        assertThat(verdict.out()).startsWith("verified");
    }

    private static List<Answer> answers(Release release, String pattern) throws IOException {
        return Answer.read(release.answers()).stream()
                .filter(answer -> answer.question().matches(pattern))
                .toList();
    }

    private Shell withStoredFiles(Release release) throws IOException {
        Shell shell = new Shell(Build.today(), temporary);
        shell.copyIn(release.stored());
        return shell;
    }
}
