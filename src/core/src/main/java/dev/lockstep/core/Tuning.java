package dev.lockstep.core;

/** How work is shaped for a device. It changes the speed, never the answer. */
public enum Tuning {
    /** Few long-running work-items. */
    CPU,
    /** Many short work-items, with work-groups and local memory where a step has such a form. */
    GPU
}
