package dev.lockstep.cli.internal;

import dev.lockstep.cli.internal.solve.SolveCommand;
import dev.lockstep.cli.internal.terminal.Subcommand;
import dev.lockstep.questions.internal.Questions;
import dev.lockstep.questions.internal.UsageException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds a command by its name: one for each question, and the tools. A run loads only the class that it uses. */
final class Commands {
    static final String COST_RUN = "cost run";

    private static final Map<String, String> TOOLS = new LinkedHashMap<>();

    static {
        TOOLS.put("verify", "verify.VerifyCommand");
        TOOLS.put("cost", "cost.CostCommand");
        TOOLS.put("run", "run.RunCommand");
        TOOLS.put("batch", "batch.BatchCommand");
        TOOLS.put("generate", "graphs.GenerateCommand");
        TOOLS.put("convert", "graphs.ConvertCommand");
        TOOLS.put("devices", "devices.DevicesCommand");
    }

    private Commands() {}

    static List<String> names() {
        List<String> names = new ArrayList<>(Questions.NAMES);
        names.addAll(TOOLS.keySet());
        return names;
    }

    /** Returns a fresh command, whose options are still to be set. */
    static Subcommand create(String name) {
        if (Questions.NAMES.contains(name)) {
            return new SolveCommand(Questions.create(name));
        }
        String className = name.equals(COST_RUN) ? "cost.ProgramCostCommand" : TOOLS.get(name);
        if (className == null) {
            throw new UsageException("unknown command '" + name + "'; see lockstep --help");
        }
        try {
            return Class.forName("dev.lockstep.cli.internal." + className)
                    .asSubclass(Subcommand.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
