import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The prefix sums of n numbers on an EREW PRAM, in O(log n) time and O(n log n) work. Its argument is n. */
public class PrefixSums {
    public static void run(Machine machine, String[] args) {
        int n = args.length > 0 ? Integer.parseInt(args[0]) : 8;
        Ints sums = machine.ints(n);
        Ints spare = machine.ints(n);
        sums.write(0, IntStream.range(0, n).map(i -> 1 + i % 10).toArray());

        for (int gap = 1; gap < n; gap *= 2) {
            machine.round();
            SumsSteps.addLeft(machine, n, sums, spare, gap);
            Ints written = spare;
            spare = sums;
            sums = written;
        }
        System.out.println(Arrays.toString(sums.toArray()));
    }
}
