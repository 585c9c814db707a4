package dev.lockstep.opencl.internal;

import dev.lockstep.core.DeviceException;
import dev.lockstep.core.LockstepException;
import dev.lockstep.core.ResourceLimitException;
import org.jocl.CL;
import org.jocl.CLException;

/** Turns a driver's status into Lockstep's exceptions. JOCL's own switch for that is global, so it is left alone. */
final class DriverErrors {
    private DriverErrors() {}

    static void check(int status) {
        if (status != CL.CL_SUCCESS) {
            throw new CLException(CL.stringFor_errorCode(status), status);
        }
    }

    /** Describes a failure in {@code doing} something, such as "run fill_ints". */
    static LockstepException of(String doing, CLException failure) {
        int status = failure.getStatus();
        String message = "the OpenCL driver could not " + doing + " (" + CL.stringFor_errorCode(status) + ")";
        return status == CL.CL_MEM_OBJECT_ALLOCATION_FAILURE
                        || status == CL.CL_OUT_OF_HOST_MEMORY
                        || status == CL.CL_INVALID_BUFFER_SIZE
                ? new ResourceLimitException(message, failure)
                : new DeviceException(message, failure);
    }
}
