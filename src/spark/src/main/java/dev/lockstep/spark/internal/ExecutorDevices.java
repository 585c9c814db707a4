package dev.lockstep.spark.internal;

import dev.lockstep.DeviceInfo;
import dev.lockstep.core.CancelledException;
import dev.lockstep.core.DeviceException;
import dev.lockstep.internal.runtime.Device;
import dev.lockstep.questions.internal.Plurals;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An executor's OpenCL devices, and what a GPU address of Spark's means among them.
 *
 * @param listed what {@code nvidia-smi} shows, which is nothing where it is missing
 */
record ExecutorDevices(List<Installed> installed, List<Listed> listed) {
    private static final long SMI_SECONDS = 30;

    private static @Nullable ExecutorDevices found;

    /** An OpenCL device. Its PCI address is empty if the driver does not tell it. */
    record Installed(String id, boolean gpu, boolean nvidia, boolean integrated, String pciAddress, long memoryBytes) {}

    /** A line of {@code nvidia-smi}. */
    record Listed(String index, String uuid, String pciAddress) {}

    static synchronized ExecutorDevices ofThisProcess() {
        if (found == null) {
            found = new ExecutorDevices(
                    Device.installed().stream().map(ExecutorDevices::describe).toList(), parse(askNvidiaSmi()));
        }
        return found;
    }

    /**
     * Finds the device at an address. With an NVIDIA card that is an index or UUID of {@code nvidia-smi}, whose order is
     * not OpenCL's. Otherwise it counts among the discrete GPUs, or else among all GPUs.
     *
     * @param anyKind whether it counts among all OpenCL devices where there is no GPU
     */
    Installed at(String address, boolean anyKind) {
        List<Installed> nvidia = where(device -> device.gpu() && device.nvidia());
        if (!listed.isEmpty()) {
            return listedAt(address, nvidia);
        }
        List<Installed> candidates = nvidia.stream()
                .sorted(Comparator.comparing(Installed::pciAddress))
                .toList();
        candidates = candidates.isEmpty() ? where(device -> device.gpu() && !device.integrated()) : candidates;
        candidates = candidates.isEmpty() ? where(Installed::gpu) : candidates;
        boolean amongAll = candidates.isEmpty() && anyKind;
        candidates = amongAll ? installed : candidates;
        if (!address.matches("[0-9]{1,6}") || Integer.parseInt(address) >= candidates.size()) {
            throw unknown(
                    address,
                    "OpenCL shows this executor " + Plurals.count(candidates.size(), amongAll ? "device" : "GPU"));
        }
        return candidates.get(Integer.parseInt(address));
    }

    /** Returns the memory of the GPU that a name means, or the least that a GPU left to the library's choice may have. */
    OptionalLong gpuMemory(String name) {
        List<Installed> gpus = where(
                device -> device.gpu() && (!name.contains(":") || device.id().equals(name)));
        boolean anyDiscrete = gpus.stream().anyMatch(device -> !device.integrated());
        return gpus.stream()
                .filter(device -> !anyDiscrete || !device.integrated())
                .mapToLong(Installed::memoryBytes)
                .min();
    }

    /** Reads lines such as {@code 0, GPU-1a2b, 00000000:3B:00.0}. */
    static List<Listed> parse(String table) {
        return Pattern.compile("(?m)^([0-9]+), *(\\S+), *\\p{XDigit}*(\\p{XDigit}{4}:\\p{XDigit}{2}:\\p{XDigit}{2})\\.")
                .matcher(table)
                .results()
                .map(line ->
                        new Listed(line.group(1), line.group(2), line.group(3).toLowerCase(Locale.ROOT)))
                .toList();
    }

    private Installed listedAt(String address, List<Installed> nvidia) {
        Listed card = listed.stream()
                .filter(line -> line.index().equals(address) || line.uuid().equals(address))
                .findFirst()
                .orElseThrow(() ->
                        unknown(address, "nvidia-smi shows this executor " + Plurals.count(listed.size(), "GPU")));
        for (Installed device : nvidia) {
            if (device.pciAddress().equals(card.pciAddress()) || (listed.size() == 1 && nvidia.size() == 1)) {
                return device;
            }
        }
        throw unknown(
                address,
                "OpenCL shows no NVIDIA GPU at " + card.pciAddress() + "; is NVIDIA's OpenCL driver installed?");
    }

    private List<Installed> where(Predicate<Installed> condition) {
        return installed.stream().filter(condition).toList();
    }

    private static DeviceException unknown(String address, String reason) {
        return new DeviceException("Spark assigned the GPU '" + address + "', but " + reason);
    }

    private static Installed describe(Device device) {
        return new Installed(
                device.id(),
                device.kind() == DeviceInfo.Kind.GPU,
                device.vendor().toUpperCase(Locale.ROOT).contains("NVIDIA"),
                device.sharesHostMemory(),
                device.pciAddress().orElse(""),
                device.memoryBytes());
    }

    private static String askNvidiaSmi() {
        try {
            Process smi = new ProcessBuilder("nvidia-smi", "--query-gpu=index,uuid,pci.bus_id", "--format=csv,noheader")
                    .redirectError(Redirect.DISCARD)
                    .start();
            if (smi.waitFor(SMI_SECONDS, TimeUnit.SECONDS)) {
                return new String(smi.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            }
            smi.destroyForcibly();
            return "";
        } catch (IOException missing) {
            return "";
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancelledException();
        }
    }
}
