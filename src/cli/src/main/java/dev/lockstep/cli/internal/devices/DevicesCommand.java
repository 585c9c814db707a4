package dev.lockstep.cli.internal.devices;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.DeviceInfo;
import dev.lockstep.Devices;
import dev.lockstep.Settings;
import dev.lockstep.cli.internal.terminal.Subcommand;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.internal.runtime.Device;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.UsageException;
import dev.lockstep.questions.internal.records.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "List the devices and how to install a driver, or test a device.")
public final class DevicesCommand extends Subcommand {
    private static final String DRIVERS = """

            To install an OpenCL driver:
              any CPU   apt install pocl-opencl-icd, or dnf install pocl
              NVIDIA    the graphics driver, with nvidia-opencl-icd on Debian
              AMD       rocm-opencl-icd, or mesa-opencl-icd with RUSTICL_ENABLE=radeonsi
              Intel     apt install intel-opencl-icd
              Windows and macOS get OpenCL with the graphics driver.
            'lockstep devices --self-test' then checks it against the simulator.
            """;

    @Option(names = "--self-test", description = "Check that a device agrees with the simulator under both tunings.")
    private boolean selfTest;

    @Option(
            names = "--device",
            paramLabel = "DEVICE",
            description = "The device to test: opencl (default, the best one), gpu, opencl:N or cpu.")
    private @Nullable String device;

    @Option(names = "--json", description = "List each device as a JSON object on a line.")
    private boolean json;

    @Override
    protected int run() throws IOException {
        if (selfTest ? json : device != null) {
            throw new UsageException(selfTest ? "--self-test has no --json" : "--device needs --self-test");
        }
        if (selfTest) {
            output(this::test);
        } else if (json) {
            output(DevicesCommand::writeJson);
            Devices.problems().forEach(this::note);
        } else {
            output(table());
        }
        return 0;
    }

    private void test(OutputStream out) throws IOException {
        Settings settings = Settings.defaults().withDevice(device == null ? "opencl" : device);
        PrintStream lines = new PrintStream(out, true, StandardCharsets.UTF_8);
        Devices.selfTest(settings, lines::println);
        lines.println(settings.device() + " agrees with the simulator");
        if (lines.checkError()) {
            throw new IOException("cannot write the report");
        }
    }

    private static String table() {
        StringBuilder text = new StringBuilder();
        List<Device> devices = Device.installed();
        for (Device found : devices) {
            String units = Plurals.count(found.computeUnits(), "compute unit");
            String memory = Sizes.format((double) found.memoryBytes());
            text.append(row(found.id(), found.name() + " (" + found.kind() + ", " + units + ", " + memory + ")"));
            text.append(row("", found.driver()));
            found.knownFault().ifPresent(fault -> text.append(row("", "refused: " + fault)));
        }
        Devices.whyNone().ifPresent(reason -> text.append(row("opencl", "not available: " + reason)));
        if (!devices.isEmpty()) {
            Devices.problems().forEach(problem -> text.append(row("unused", problem)));
        }
        text.append(
                row("cpu", "Java on " + Plurals.count(Settings.defaults().threads(), "thread") + "; needs no driver"));
        text.append(row("simulator", "a PRAM that checks and counts every access; needs no driver"));
        return text.append(DRIVERS).toString();
    }

    private static String row(String id, String description) {
        return "%-10s %s\n".formatted(id, description);
    }

    private static void writeJson(OutputStream out) throws IOException {
        try (JsonGenerator json = Json.generator(out)) {
            for (DeviceInfo found : Devices.list()) {
                json.writeStartObject();
                json.writeStringField("device", found.id());
                json.writeStringField("kind", found.kind().name().toLowerCase(Locale.ROOT));
                json.writeStringField("name", found.name());
                json.writeStringField("driver", found.driver());
                json.writeNumberField("computeUnits", found.computeUnits());
                json.writeNumberField("memoryBytes", found.memoryBytes());
                json.writeEndObject();
                json.writeRaw('\n');
            }
            for (String builtIn : List.of("cpu", "simulator")) {
                json.writeStartObject();
                json.writeStringField("device", builtIn);
                json.writeEndObject();
                json.writeRaw('\n');
            }
        }
    }
}
