package dev.lockstep.cli.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.BadInputException;
import dev.lockstep.questions.internal.files.InputFile;
import dev.lockstep.questions.internal.files.Spool;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
    private static final String JOB = "paths --seed=0";
    private static final List<InputFile> FILES =
            List.of(new InputFile("a.txt", 4, 1_700_000_000_000L), new InputFile("ä.g6", 6, 1_700_000_000_001L));
    private static final List<String> RECORDS = List.of("{\"graph\":1}\n", "{\"graph\":1}\n{\"graph\":2}\n");

    @TempDir
    Path folder;

    @Test
    void readsAndWritesVersion1() throws IOException {
        try (Journal journal = resume(stored())) {
            assertThat(FILES).allMatch(journal::isDone);
            assertThat(journal.records(FILES.get(1))).hasContent(RECORDS.get(1));
        }
        complete(new byte[0]);
        assertThat(file()).hasBinaryContent(stored());
    }

    @Test
    void cutAtAnyByteItKeepsTheWholeEntriesAndGoesOn() throws IOException {
        byte[] whole = stored();
        String text = new String(whole, UTF_8);
        int firstEntryEnd = text.indexOf("{\"input\":\"ä");
        for (int length = 0; length < whole.length; length++) {
            assertThat(complete(Arrays.copyOf(whole, length))).isEqualTo(length < firstEntryEnd ? 0 : 1);
            assertThat(file()).hasBinaryContent(whole);
        }
    }

    @Test
    void anEntryWithAnyByteChangedIsDoneAgain() throws IOException {
        byte[] whole = stored();
        for (int at = new String(whole, UTF_8).indexOf('\n') + 1; at < whole.length; at++) {
            byte[] damaged = whole.clone();
            damaged[at] ^= 1;
            assertThat(complete(damaged)).isLessThan(2);
            assertThat(file()).hasBinaryContent(whole);
        }
    }

    @Test
    void leavesAloneWhatItCannotRead() throws IOException {
        String later = new String(stored(), UTF_8).replace("\"version\":1", "\"version\":2");
        for (String text : List.of(later, "my notes\n")) {
            Files.writeString(file(), text);
            assertThatThrownBy(() -> Journal.open(file(), JOB, false))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageMatching(".*(version 2|not the journal).*");
            assertThat(Files.readString(file())).isEqualTo(text);
        }
    }

    @Test
    void aSpoolDropsAnUnfinishedLineThatReachedTheDisk() throws IOException {
        try (Spool spool = new Spool(folder)) {
            spool.write("whole\nunfinished".getBytes(UTF_8));
            spool.write(new byte[3 << 20]);
            spool.write(new byte[1]);
            spool.dropUnfinishedLine();
            spool.write("next\n".getBytes(UTF_8));
            assertThat(spool.read()).hasContent("whole\nnext\n");
        }
        assertThat(folder).isEmptyDirectory();
    }

    /** Adds the entries that a journal lacks, and returns how many it had. */
    private int complete(byte[] content) throws IOException {
        try (Journal journal = resume(content)) {
            int kept = journal.size();
            for (int i = kept; i < FILES.size(); i++) {
                try (Spool records = new Spool(folder)) {
                    records.write(RECORDS.get(i).getBytes(UTF_8));
                    journal.append(FILES.get(i), 0, records);
                }
            }
            return kept;
        }
    }

    private Journal resume(byte[] content) throws IOException {
        return Journal.open(Files.write(file(), content), JOB, true);
    }

    private Path file() {
        return folder.resolve("out.journal");
    }

    private static byte[] stored() throws IOException {
        try (InputStream in = JournalTest.class.getResourceAsStream("/version-1.journal")) {
            return in.readAllBytes();
        }
    }
}
