package dev.lockstep.checks.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LicencesIT {
    /** Wider than the patterns in the POM, so that a file that they miss is noticed. */
    private static final Pattern LEGAL = Pattern.compile("(?i)licen[cs]e|notice|copying|copyright|/AL2|/L?GPL");

    @ParameterizedTest
    @ValueSource(strings = {"src/cli/target/lockstep.jar", "src/spark/target/lockstep-spark.jar"})
    void aShadedJarKeepsEveryLibrarysLicenceAndNotice(String name) throws IOException {
        Path jar = Project.ROOT.resolve(name);
        Map<String, byte[]> shaded = Project.contents(jar, LicencesIT::isLegal);
        Set<String> unexplained = Project.contents(jar, file -> file.matches("(?!dev/lockstep/).*\\.class"))
                .keySet();
        SoftAssertions softly = new SoftAssertions();

        for (Path library : Project.classPath(Files.readString(jar.resolveSibling("shaded.classpath")))) {
            // A Maven repository keeps a jar in ARTIFACT/VERSION.
            String artifact = library.getParent().getParent().getFileName().toString();
            String folder = "META-INF/licenses/" + artifact + "/";
            Project.contents(library, LicencesIT::isLegal)
                    .forEach((file, text) -> softly.assertThat(
                                    Arrays.equals(text, shaded.get(folder + file.replaceFirst("^META-INF/", ""))))
                            .as("%s of %s is kept unchanged", file, artifact)
                            .isTrue());
            softly.assertThat(shaded.keySet().stream()
                            .anyMatch(file -> file.matches(Pattern.quote(folder) + "(?i).*(licen[cs]e|copying).*")))
                    .as("%s has a licence; if its jar ships none, add config/licenses/%s/LICENSE", artifact, artifact)
                    .isTrue();
            unexplained.removeAll(
                    Project.contents(library, file -> file.endsWith(".class")).keySet());
        }

        softly.assertAll();
        assertThat(unexplained).as("classes of no listed library").isEmpty();
        assertThat(shaded.get("META-INF/LICENSE")).isEqualTo(Files.readAllBytes(Project.ROOT.resolve("LICENSE")));
    }

    private static boolean isLegal(String file) {
        return !file.endsWith(".class") && LEGAL.matcher(file).find();
    }
}
