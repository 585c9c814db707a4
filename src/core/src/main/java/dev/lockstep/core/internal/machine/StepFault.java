package dev.lockstep.core.internal.machine;

/** A traced processor did what OpenCL leaves undefined. The simulator adds the step's name and the processor. */
public final class StepFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int site;

    public StepFault(int site, String reason) {
        super(reason);
        this.site = site;
    }

    public int site() {
        return site;
    }
}
