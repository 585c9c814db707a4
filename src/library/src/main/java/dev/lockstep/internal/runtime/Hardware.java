package dev.lockstep.internal.runtime;

import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.opencl.internal.Installation.Outlook;
import java.util.List;
import java.util.Optional;

/** The OpenCL devices of a computer, as far as choosing among them goes. Tests put others in their place. */
interface Hardware {
    /** Answers without loading a driver. */
    Outlook outlook();

    /** Loads the drivers. */
    List<Device> devices();

    /** Says why there is no device, if so. */
    String absence();

    /** Says what the device gets wrong in a short test, if anything. */
    Optional<String> fault(Device device);

    Backend open(Device device);
}
