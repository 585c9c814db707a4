package dev.lockstep.spark.internal;

import dev.lockstep.DeviceInfo;
import dev.lockstep.Devices;
import dev.lockstep.core.DeviceException;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.Questions;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.TaskContext;
import org.apache.spark.resource.ResourceInformation;

/** A command with its options, in the form that travels to executors. */
record PortableQuestion(String name, List<String> options) implements Serializable {
    /** Returns the command as the running task should run it: on its own cores and its own GPU. */
    @SuppressWarnings("deprecation") // What replaces cpus() is missing before Spark 4.3.
    PortableQuestion forTask(TaskContext task) {
        List<String> own = new ArrayList<>(List.of("--threads=" + task.cpus()));
        own.addAll(options);
        ResourceInformation gpus = task.resourcesJMap().get("gpu");
        if (gpus != null && gpus.addresses().length > 0) {
            own.add("--device=" + assignedDevice(command().devices().device(), gpus.addresses()[0], Devices::list));
        }
        return new PortableQuestion(name, own);
    }

    Question<?, ?> command() {
        return Questions.withOptions(name, options);
    }

    /** An address counts among the GPUs, or with {@code --device opencl} among all OpenCL devices. */
    static String assignedDevice(String asked, String address, Supplier<List<DeviceInfo>> installed) {
        if (!List.of("auto", "gpu", "opencl").contains(asked)) {
            return asked;
        }
        List<DeviceInfo> candidates = installed.get().stream()
                .filter(device -> asked.equals("opencl") || device.kind() == DeviceInfo.Kind.GPU)
                .toList();
        if (!address.matches("[0-9]{1,6}") || Integer.parseInt(address) >= candidates.size()) {
            throw new DeviceException("Spark assigned the GPU '" + address + "', but OpenCL shows this executor "
                    + Plurals.count(candidates.size(), asked.equals("opencl") ? "device" : "GPU"));
        }
        return candidates.get(Integer.parseInt(address)).id();
    }
}
