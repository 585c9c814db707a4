import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import java.util.Random;

/**
 * The maximum of n random numbers in constant time, with n * n processors on a common CRCW PRAM. Its argument is n.
 * Under {@code --model crew} the simulator refuses it.
 */
public class Maximum {
    public static void run(Machine machine, String[] args) {
        int n = args.length > 0 ? Integer.parseInt(args[0]) : 8;
        Ints numbers =
                machine.upload(new Random(machine.seed()).ints(n, 0, 1000).toArray());
        Ints beaten = machine.ints(n);
        Ints maximum = machine.ints(1);

        MaximumSteps.clear(machine, n, beaten);
        MaximumSteps.compare(machine, Math.multiplyExact(n, n), numbers, n, beaten);
        MaximumSteps.announce(machine, n, numbers, beaten, maximum);
        System.out.println("The maximum of " + n + " numbers is " + maximum.get(0) + ".");
    }
}
