package dev.lockstep.checks.internal.release;

import dev.lockstep.checks.internal.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes the folder of a release from a packaged checkout of it. {@code ci/record-release} runs this. */
public final class ReleaseRecorder {
    private ReleaseRecorder() {}

    /** Takes the version, the checkout and a temporary folder. */
    public static void main(String[] arguments) throws IOException {
        Release release = new Release(arguments[0]);
        Build terminal = Build.terminalOf(Path.of(arguments[1]));
        Build spark = Build.sparkOf(Path.of(arguments[1]));
        Path temporary = Path.of(arguments[2]);

        Files.createDirectories(release.stored());
        PublicApi.write(PublicApi.classes(terminal, spark), release.api());
        try (Shell shell = Shell.withDrivers(terminal, temporary)) {
            StringBuilder answers = new StringBuilder();
            for (String question : Release.lines(Release.FOLDER.resolve("questions.txt"))) {
                Answer answer = Answer.ask(shell, question);
                if (answer.exitCode() == 2) {
                    throw new IllegalStateException("the release refuses " + question);
                }
                answers.append(answer.entry());
            }
            Files.writeString(release.answers(), answers);
            for (Path file : shell.files(".*\\.(lsg|journal)")) {
                Files.copy(file, release.stored().resolve(file.getFileName()));
            }
        }
        try (Shell shell = new Shell(terminal, temporary);
                Shell sparkShell = new Shell(spark, temporary)) {
            Flags flags = new Flags(shell);
            Files.write(release.flags(), flags.ofTerminal());
            Files.write(release.sparkFlags(), new Flags(sparkShell).ofSpark(flags.commands()));
        }
        Files.write(
                release.changedAnswers(),
                List.of(
                        "# Command lines of answers.txt whose answer has changed on purpose, each below a comment that says why."));
        System.out.println("recorded " + Project.ROOT.relativize(release.api().getParent()));
    }
}
