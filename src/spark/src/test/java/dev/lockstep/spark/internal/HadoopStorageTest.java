package dev.lockstep.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.Lockstep;
import dev.lockstep.core.BadInputException;
import dev.lockstep.formats.internal.io.PartFile;
import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.Questions;
import dev.lockstep.questions.internal.files.InputFile;
import dev.lockstep.questions.internal.files.InputList;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The second scheme is Hadoop's {@code viewfs}, with a temporary folder mounted at {@code viewfs://lab/data}. */
class HadoopStorageTest {
    private static final String DATA = "viewfs://lab/data";
    private static final String TRIANGLE = "a b\nb c\nc a\n";

    @TempDir
    Path folder;

    private HadoopStorage storage;

    @BeforeEach
    void mount() throws IOException {
        Configuration hadoop = new Configuration();
        hadoop.set("fs.viewfs.mounttable.lab.link./data", folder.toUri().toString());
        hadoop.setBoolean("fs.viewfs.impl.disable.cache", true);
        storage = new HadoopStorage(() -> hadoop);
        Files.createDirectory(folder.resolve("deep"));
        Files.writeString(folder.resolve("deep/a b.txt"), TRIANGLE);
        Files.writeString(folder.resolve("list"), "deep/a b.txt\nabsent\n");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void listsAndReads(boolean mounted) throws IOException {
        String root = mounted ? DATA : "file://" + folder;
        InputList list = new InputList(storage);
        list.addAll(List.of(root), List.of(root + "/list"), name -> storage.source(name, note -> {}));
        List<String> names =
                list.finish(note -> {}).stream().map(InputFile::name).toList();
        assertThat(names).hasSize(2).startsWith(root + "/deep/a b.txt");

        Files.writeString(folder.resolve("start"), "c a\n");
        Question<?, ?> question =
                Questions.withOptions("paths", List.of("--max-length=1", "--extend=" + root + "/start"));
        try (Lockstep lockstep = question.devices().open("cpu", note -> {})) {
            assertThat(FileRecords.of(question, storage, names.get(0), lockstep).records())
                    .asString(StandardCharsets.UTF_8)
                    .containsAnyOf("[[\"a\",\"c\"]]", "[[\"c\",\"a\"]]");
            assertThat(FileRecords.of(question, storage, names.get(1), lockstep).remarks())
                    .containsExactly(names.get(1) + ": no such file");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"deep/a b.txt", "deep/new"})
    void aFileIsTheSameUnderEveryScheme(String name) {
        Object identity = storage.identity(folder + "/" + name);
        assertThat(storage.identity("file://" + folder + "/" + name)).isEqualTo(identity);
        assertThat(storage.identity(DATA + "/deep/../" + name)).isEqualTo(identity);
        assertThat(storage.identity(DATA + "/list")).isNotEqualTo(identity);
    }

    @Test
    void writesWholeOrNotAtAll() throws IOException {
        storage.write(DATA + "/out", out -> out.write('1'));
        storage.write(DATA + "/out", out -> out.write('2'));
        assertThatThrownBy(() -> storage.write(DATA + "/out", out -> {
                    out.write('3');
                    throw new IOException("full");
                }))
                .hasMessage("full");
        assertThat(folder.resolve("out")).hasContent("2");
        assertThat(folder.toFile().list()).noneMatch(name -> name.contains("lockstep"));
    }

    @Test
    void preparingClearsOnlyOldParts() throws IOException {
        Path old = Files.setLastModifiedTime(
                Files.createFile(folder.resolve(PartFile.freshName())), FileTime.fromMillis(1000));
        Path live = Files.createFile(folder.resolve(PartFile.freshName()));
        storage.prepareToWrite(DATA + "/out");
        assertThat(old).doesNotExist();
        assertThat(live).exists();
        assertThatThrownBy(() -> storage.prepareToWrite(DATA + "/deep")).hasMessageContaining("is a folder");
    }

    @Test
    void anUnknownSchemeIsNoLocalPath() {
        assertThatThrownBy(() -> storage.children("nowhere:///graphs"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("No FileSystem for scheme");
    }

    /** These end before Spark starts. */
    @Test
    void theJobNeverReplacesData() {
        Path graph = folder.resolve("deep/a b.txt");
        assertThat(SparkCommand.run(List.of("girth", graph.toString(), "-o", "file://" + graph, "--force")))
                .isEqualTo(2);
        assertThat(SparkCommand.run(List.of("girth", "file://" + folder, "-o", graph.toString(), "--force")))
                .isEqualTo(2);
        assertThat(SparkCommand.run(List.of("girth", "-o", graph.toString(), folder + "/list")))
                .isEqualTo(2);
        assertThat(SparkCommand.run(List.of("girth", graph.toString(), "-o", folder + "/no/out")))
                .isEqualTo(4);
        assertThat(graph).hasContent(TRIANGLE);
    }
}
