package dev.lockstep.checks.internal.release;

import dev.lockstep.checks.internal.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What {@link ReleaseRecorder} kept of one release. */
record Release(String version) {
    static final Path FOLDER = Project.ROOT.resolve("ci/releases");
    static final String EACH = "dev.lockstep.checks.internal.release.Release#all";

    static List<Release> all() throws IOException {
        return lines(FOLDER.resolve("releases.txt")).stream()
                .map(line -> new Release(line.split(" ")[0]))
                .toList();
    }

    /** Returns a file's lines without comments and blank ones. */
    static List<String> lines(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    Path api() {
        return file("api.jar");
    }

    Path flags() {
        return file("flags.txt");
    }

    Path sparkFlags() {
        return file("spark-flags.txt");
    }

    Path answers() {
        return file("answers.txt");
    }

    Path changedAnswers() {
        return file("changed-answers.txt");
    }

    Path stored() {
        return file("stored");
    }

    private Path file(String name) {
        return FOLDER.resolve(version).resolve(name);
    }
}
