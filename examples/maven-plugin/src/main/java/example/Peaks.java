package example;

import dev.lockstep.Lockstep;
import dev.lockstep.Settings;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import java.util.List;
import java.util.stream.IntStream;

/** Runs the step of peaks.cl on the devices that the arguments name, or else on threads and on the simulator. */
public final class Peaks {
    private Peaks() {}

    public static void main(String[] arguments) {
        int[] heights = {1, 5, 2, 3, 9, 4};
        for (String device : arguments.length > 0 ? List.of(arguments) : List.of("cpu", "simulator")) {
            try (Lockstep lockstep = Lockstep.open(Settings.defaults().withDevice(device))) {
                List<Integer> peaks = lockstep.run(machine -> peaks(machine, heights));
                System.out.println(device + " peaks: " + peaks);
                lockstep.lastRun()
                        .cost()
                        .ifPresent(cost -> System.out.println("time " + cost.time() + ", work " + cost.work()));
            }
        }
    }

    static List<Integer> peaks(Machine machine, int[] heights) {
        int inner = Math.max(0, heights.length - 2);
        Ints isPeak = machine.ints(inner);
        PeaksSteps.markPeaks(machine, inner, machine.upload(heights), isPeak);
        int[] marks = isPeak.toArray();
        return IntStream.rangeClosed(1, inner)
                .filter(place -> marks[place - 1] == 1)
                .boxed()
                .toList();
    }
}
