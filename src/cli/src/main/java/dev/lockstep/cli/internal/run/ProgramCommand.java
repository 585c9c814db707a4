package dev.lockstep.cli.internal.run;

import dev.lockstep.cli.internal.terminal.Subcommand;
import dev.lockstep.questions.internal.DeviceOptions;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that runs a user's program. */
public abstract class ProgramCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "PROGRAM.java",
            description = "A class with static void run(Machine machine, String[] args), beside its .cl files.")
    protected Path driver;

    @Parameters(
            index = "1..*",
            paramLabel = "ARGS",
            description = "The program's arguments. Put -- before any that starts with a dash.")
    protected List<String> arguments = new ArrayList<>();

    @Mixin
    protected final DeviceOptions devices = new DeviceOptions();

    /** Any argument that names a file may be one that the program reads. */
    protected final void declareProgram() {
        for (Path source : ProgramFiles.read(driver).texts().keySet()) {
            guard().reads(source.toString());
        }
        arguments.stream().filter(name -> new File(name).isFile()).forEach(guard()::reads);
    }
}
