package dev.lockstep.questions.internal.distances;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.internal.machine.ProgressState;
import dev.lockstep.questions.internal.input.JobWatcher;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimeForecastTest {
    @Test
    void aLongJobSaysOnceHowLongItTakesAndPointsToDiameter() {
        assertThat(notes(6000)).singleElement().asString().contains("about 10 minutes", "'lockstep diameter'");
    }

    @Test
    void aShortJobSaysNothing() {
        assertThat(notes(30)).isEmpty();
    }

    /** Runs a job that does one unit in a tenth of a second. */
    private static List<String> notes(int units) {
        List<String> notes = new ArrayList<>();
        long[] now = {0};
        TimeForecast forecast = new TimeForecast(JobWatcher.NONE, notes::add, () -> now[0]);
        for (int done = 0; done <= units; done++) {
            now[0] += 100_000_000;
            forecast.reported(new ProgressState(done, units, 1, "", 0));
        }
        return notes;
    }
}
