package dev.lockstep.cli.internal;

import dev.lockstep.Lockstep;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a problem command on one file: {@code lockstep paths FILE}. */
final class SolveCommand extends HostCommand {
    @Parameters(paramLabel = "FILE", description = "The input, or - for standard input.")
    private String input;

    @Option(names = "--svg", paramLabel = "FILE", description = "Draw the answer in this file.")
    private @Nullable Path svg;

    void setInput(String name) {
        input = name;
    }

    @Override
    protected int run() throws IOException {
        DeviceOptions devices = problem().devices();
        List<String> summaries = new ArrayList<>();
        try (Lockstep lockstep = devices.open(devices.device(), this::note)) {
            Results results = out -> solve(lockstep, out, summaries);
            Path file = outputFile();
            if (file != null && problem().writesOutputFile(file)) {
                print(results);
            } else {
                output(results);
            }
        }
        for (String summary : summaries) {
            tell(summary);
        }
        return 0;
    }

    private void solve(Lockstep lockstep, OutputStream out, List<String> summaries) throws IOException {
        List<String> pictures = new ArrayList<>();
        Destination destination = new Destination(
                out,
                problem().common().json(),
                outputFile(),
                this::note,
                quiet() ? null : summaries::add,
                svg == null ? null : pictures::add);
        Job.run(problem(), source(input), lockstep, destination);
        if (svg != null) {
            if (pictures.isEmpty()) {
                throw new UsageException("with these options there is no one answer for --svg to draw");
            }
            write(svg, file -> file.write(pictures.get(0).getBytes(StandardCharsets.UTF_8)));
        }
    }
}
