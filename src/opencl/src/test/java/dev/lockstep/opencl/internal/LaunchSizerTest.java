package dev.lockstep.opencl.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LaunchSizerTest {
    private static final long SECOND = 1_000_000_000;
    private static final long TARGET = SECOND / 25;

    @Test
    void keepsPiecesOfAnHourLongLaunchFarBelowAWatchdogsTwoSeconds() {
        long nanosEach = 3600;
        LaunchSizer sizer = new LaunchSizer(100, 1000, 1 << 24, TARGET);
        for (long left = 1_000_000_000; left > 0; left -= sizer.piece()) {
            assertThat(sizer.piece() * nanosEach).isLessThan(SECOND / 5);
            sizer.took(sizer.piece(), sizer.piece() * nanosEach);
        }
        assertThat(sizer.piece() * nanosEach).isGreaterThan(SECOND / 50);
    }

    @Test
    void growsToItsLimitAndShrinksWhenProcessorsTurnSlow() {
        LaunchSizer sizer = new LaunchSizer(2, 10, 1000, TARGET);
        for (int i = 0; i < 9; i++) {
            sizer.took(sizer.piece(), 1);
        }
        assertThat(sizer.piece()).isEqualTo(1000);
        sizer.took(1000, SECOND);
        assertThat(sizer.piece()).isEqualTo(40);
        sizer.forget();
        assertThat(sizer.piece()).isEqualTo(10);
        sizer.took(10, SECOND);
        assertThat(sizer.piece()).isEqualTo(2);
    }

    @Test
    void keepsTheDeviceFullIfAPieceIsOnlyALittleLong() {
        LaunchSizer sizer = new LaunchSizer(2, 1000, 1 << 20, TARGET);
        sizer.took(1000, 3 * TARGET / 2);
        assertThat(sizer.piece()).isEqualTo(1000);
    }

    @Test
    void aSmallQuickLaunchSaysNothingForALargeOne() {
        LaunchSizer sizer = new LaunchSizer(2, 1000, 1 << 20, TARGET);
        assertThat(sizer.expectedNanos(1)).isEqualTo(LaunchSizer.UNKNOWN);
        sizer.took(10, 1000);
        assertThat(sizer.piece()).isEqualTo(1000);
        assertThat(sizer.expectedNanos(100)).isEqualTo(10_000);
        assertThat(sizer.expectedNanos(1000)).isEqualTo(LaunchSizer.UNKNOWN);
        sizer.sharedTime(SECOND);
        assertThat(sizer.expectedNanos(100)).isEqualTo(LaunchSizer.UNKNOWN);
    }
}
