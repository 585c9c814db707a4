import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import java.util.Arrays;

/** Prefix sums in place, with a race. The simulator names it; a real machine prints whatever came of it. */
public class Race {
    public static void run(Machine machine, String[] args) {
        Ints sums = machine.ints(8);
        sums.write(0, 1, 2, 3, 4, 5, 6, 7, 8);
        for (int gap = 1; gap < sums.length(); gap *= 2) {
            RaceSteps.addLeft(machine, sums.length(), sums, gap);
        }
        System.out.println(Arrays.toString(sums.toArray()));
    }
}
