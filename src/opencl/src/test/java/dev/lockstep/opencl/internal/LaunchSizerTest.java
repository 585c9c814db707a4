package dev.lockstep.opencl.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LaunchSizerTest {
    private static final long SECOND = 1_000_000_000;

    @Test
    void keepsPiecesOfAnHourLongLaunchFarBelowAWatchdogsTwoSeconds() {
        long nanosEach = 3600;
        LaunchSizer sizer = new LaunchSizer(1000, 1 << 24);
        for (long left = 1_000_000_000; left > 0; left -= sizer.piece()) {
            assertThat(sizer.piece() * nanosEach).isLessThan(SECOND / 5);
            sizer.took(sizer.piece() * nanosEach);
        }
        assertThat(sizer.piece() * nanosEach).isGreaterThan(SECOND / 50);
    }

    @Test
    void growsToItsLimitAndShrinksWhenProcessorsTurnSlow() {
        LaunchSizer sizer = new LaunchSizer(10, 1000);
        for (int i = 0; i < 9; i++) {
            sizer.took(1);
        }
        assertThat(sizer.piece()).isEqualTo(1000);
        sizer.took(SECOND);
        assertThat(sizer.piece()).isEqualTo(250);
        sizer.forget();
        sizer.took(SECOND);
        assertThat(sizer.piece()).isEqualTo(10);
    }
}
