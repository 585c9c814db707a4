package dev.lockstep.cli.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.Lockstep;
import dev.lockstep.Settings;
import dev.lockstep.core.DeviceException;
import dev.lockstep.core.Graph;
import dev.lockstep.formats.internal.write.Text;
import dev.lockstep.questions.internal.Failure;
import dev.lockstep.questions.internal.GraphQuestion;
import dev.lockstep.questions.internal.files.InputList;
import dev.lockstep.questions.internal.files.LocalStorage;
import dev.lockstep.questions.internal.input.Source;
import dev.lockstep.questions.internal.records.SavedJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LostDeviceTest {
    @TempDir
    Path folder;

    /** The working device waits until the lost one has been retired, so the lost one could take every other file. */
    @Test
    void aLostDeviceLeavesTheRestToTheOthers() throws IOException {
        InputList list = new InputList(new LocalStorage());
        for (int file = 0; file < 12; file++) {
            list.add(Files.writeString(folder.resolve(file + ".txt"), "1 2\n").toString());
        }
        Semaphore retired = new Semaphore(0);
        List<Failure> outcomes = new ArrayList<>();
        try (Lockstep lost = Lockstep.open(Settings.defaults().withDevice("cpu"));
                Lockstep working = Lockstep.open(Settings.defaults().withDevice("cpu"))) {
            GraphQuestion<Integer> command = new Counting() {
                @Override
                public Integer solve(Lockstep lockstep, Graph graph) {
                    if (lockstep == lost) {
                        throw new DeviceException("the device is gone");
                    }
                    retired.acquireUninterruptibly();
                    return graph.vertexCount();
                }
            };
            new Batch<>(
                            command,
                            list.finish(note -> {}),
                            folder,
                            name -> Source.ofFile(name, note -> {}),
                            note -> retired.release(100),
                            (file, records, failure) -> {
                                outcomes.add(failure);
                                retired.release(outcomes.size() > 2 ? 100 : 0);
                            })
                    .run(List.of(lost, working));
        }
        assertThat(outcomes).hasSize(12).filteredOn(Objects::nonNull).hasSize(2);
    }

    private abstract static class Counting extends GraphQuestion<Integer> {
        @Override
        public void check(Lockstep lockstep, Graph graph, Integer count) {}

        @Override
        protected void writeJson(Graph graph, Integer count, JsonGenerator json) {}

        @Override
        protected void writeText(Graph graph, Integer count, Text out) {}

        @Override
        protected String summary(Graph graph, Integer count) {
            return count.toString();
        }

        @Override
        protected Integer parse(Graph graph, SavedJson result) {
            return result.asInt();
        }
    }
}
