package dev.lockstep.cli.internal.run;

import dev.lockstep.Lockstep;
import dev.lockstep.core.internal.cost.Ledger;
import dev.lockstep.internal.runtime.Run;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.records.CostFigures;
import java.io.IOException;
import java.util.Locale;
import picocli.CommandLine.Command;

@Command(
        description = "Build and run a program of your own PRAM steps.",
        customSynopsis = "lockstep run [OPTIONS] PROGRAM.java [ARGS...]",
        footer = {
            "",
            "Here auto is the simulator, which alone checks every access. lockstep cost run gives the cost by",
            "step and round. Building needs a JDK. Start with docs/tutorial.md and examples/steps."
        })
public final class RunCommand extends ProgramCommand {
    @Override
    protected void declareFiles() {
        declareProgram();
        declareOutput(null);
    }

    @Override
    protected int run() throws IOException {
        String device = devices.device().equals("auto") ? "simulator" : devices.device();
        UserProgram program = UserProgram.build(driver);
        try (Lockstep lockstep = devices.open(device, this::note)) {
            output(out -> program.run(lockstep, arguments, out));
            tell(summary((Run) lockstep.lastRun()));
        }
        return 0;
    }

    private static String summary(Run run) {
        Ledger ledger = run.ledger();
        if (ledger == null) {
            return String.format(
                    Locale.ROOT,
                    "%s: %s in %.3f s",
                    run.device(),
                    Plurals.count(run.launches(), "step"),
                    run.computeSeconds());
        }
        CostFigures figures = new CostFigures();
        figures.add(ledger);
        return run.device() + ": " + figures.line();
    }
}
