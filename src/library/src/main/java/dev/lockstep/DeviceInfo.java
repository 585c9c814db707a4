package dev.lockstep;

/** An OpenCL device that {@link Devices#list} found. Programs do not implement this interface. */
public interface DeviceInfo {
    /** What a device is, in the order in which devices are preferred. */
    enum Kind {
        /** A graphics processor. */
        GPU,
        /** The host's own cores, through a driver such as PoCL. */
        CPU,
        /** An accelerator or an emulator, which {@code auto} never takes. */
        OTHER
    }

    /** Returns what {@link Settings#withDevice} takes, such as {@code opencl:0}. */
    String id();

    /** Returns what it is. */
    Kind kind();

    /** Returns the name that its driver gives it. */
    String name();

    /** Returns the OpenCL version and the driver's. */
    String driver();

    /** Returns its cores or multiprocessors. */
    int computeUnits();

    /** Returns the size of its global memory. */
    long memoryBytes();
}
