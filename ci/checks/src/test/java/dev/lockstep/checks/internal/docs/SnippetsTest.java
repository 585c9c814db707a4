package dev.lockstep.checks.internal.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.checks.internal.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A block of Java in the docs compiles as it stands, or quotes a file that the build compiles. */
@Tag("slow")
class SnippetsTest {
    @Test
    void everyJavaSnippetCompiles() throws IOException {
        List<Snippet> java = snippets().stream()
                .filter(snippet -> snippet.language().equals("java") && snippet.from() == null)
                .toList();
        List<String> errors = new ArrayList<>();
        try (SnippetCompiler compiler = new SnippetCompiler()) {
            for (Snippet snippet : java) {
                errors.addAll(compiler.errors(snippet));
            }
        }

        assertThat(java).hasSizeGreaterThan(15);
        assertThat(errors).isEmpty();
    }

    @Test
    void everyQuotationIsInItsFile() throws IOException {
        assertThat(snippets())
                .filteredOn(snippet -> snippet.from() != null)
                .allSatisfy(snippet -> assertThat(
                                snippet.firstLineMissingFrom(Files.readAllLines(Project.ROOT.resolve(snippet.from()))))
                        .as("the line of %s that %s lacks", snippet, snippet.from())
                        .isNull());
    }

    @Test
    void aMissingImportIsReportedWithItsLine() throws IOException {
        List<String> page =
                List.of("Text", "```java", "import java.util.List;", "", "List.of(graph);", "Path.of(\"a\");", "```");
        try (SnippetCompiler compiler = new SnippetCompiler()) {
            assertThat(compiler.errors(Snippet.of(Path.of("a.md"), page).get(0)))
                    .singleElement()
                    .asString()
                    .startsWith("a.md:6: cannot find symbol");
        }
    }

    @Test
    void aQuotationMustKeepTheLinesAndTheirOrder() {
        Snippet snippet = Snippet.of(Path.of("a.md"), List.of("<!-- from A.java -->", "```java", "a;", "c;", "```"))
                .get(0);

        assertThat(snippet.from()).isEqualTo("A.java");
        assertThat(snippet.firstLineMissingFrom(List.of("  a;", "b;", "c;"))).isNull();
        assertThat(snippet.firstLineMissingFrom(List.of("c;", "a;"))).isEqualTo("c;");
    }

    private static List<Snippet> snippets() throws IOException {
        List<Snippet> snippets = new ArrayList<>();
        try (Stream<Path> docs = Files.walk(Project.ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(Stream.of(Project.ROOT.resolve("README.md")), docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList()) {
                snippets.addAll(Snippet.of(Project.ROOT.relativize(page), Files.readAllLines(page)));
            }
        }
        return snippets;
    }
}
