package dev.lockstep.internal.selftest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.Settings;
import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.DeviceException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

class SelfTestTest {
    @Test
    void namesEveryTrialThatDiffersOrFails() {
        // Each trial runs on the simulator, then under CPU tuning, then under GPU tuning.
        SelfTest test = new SelfTest(
                lockstep -> null,
                List.of(answering("wrong", 1, 1, 2), answering("right", 5, 5, 5), answering("broken", 1, -1, 1)));
        List<String> lines = new ArrayList<>();
        assertThatThrownBy(() -> test.run(Settings.defaults().withDevice("cpu"), lines::add))
                .isInstanceOf(CheckFailedException.class)
                .hasMessage("cpu does not agree with the simulator on wrong, broken");
        assertThat(lines)
                .containsExactly(
                        "wrong             cpu tuning: agrees; gpu tuning: DIFFERS",
                        "right             cpu tuning: agrees; gpu tuning: agrees",
                        "broken            cpu tuning: FAILS (it hung); gpu tuning: agrees");
    }

    private static Trial answering(String name, Integer... answers) {
        Iterator<Integer> next = List.of(answers).iterator();
        return new Trial(name, (lockstep, runner) -> {
            int answer = next.next();
            if (answer < 0) {
                throw new DeviceException("it hung");
            }
            return new Object[] {new int[] {answer}};
        });
    }
}
