package dev.lockstep.opencl.internal;

import dev.lockstep.core.CancelledException;
import dev.lockstep.core.DeviceException;
import dev.lockstep.core.internal.machine.Program;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_device_id;
import org.jocl.cl_program;
import org.jspecify.annotations.Nullable;

/** Builds each program on first use, from the cache if it is there, and keeps it. */
final class Programs {
    private static final long COMPILER_STACK_BYTES = 16 << 20;
    private static final int LOG_LINES_SHOWN = 3;
    private static final int LOG_CHARACTERS_SHOWN = 600;

    private final Session session;
    private final @Nullable ProgramCache cache;
    private final Map<Program, Map<String, FutureTask<cl_program>>> built = new HashMap<>();

    Programs(Session session, @Nullable Path cacheFolder) {
        this.session = session;
        this.cache = cacheFolder == null ? null : new ProgramCache(cacheFolder);
    }

    /** A build takes seconds and cannot be stopped, so it has a thread of its own, and outlives an interrupted call. */
    cl_program get(Program program, String options) {
        Map<String, FutureTask<cl_program>> variants = built.computeIfAbsent(program, key -> new HashMap<>());
        FutureTask<cl_program> build = variants.get(options);
        if (build == null) {
            build = new FutureTask<>(() -> {
                try (SignalGuard guard = new SignalGuard()) {
                    return build(program, options);
                }
            });
            variants.put(options, build);
            if (session.device.isCpu() || session.device.isGpu()) {
                new Thread(null, build, "lockstep-compiler", COMPILER_STACK_BYTES).start();
            } else {
                build.run(); // Oclgrind keeps a program's constants in a pool of the thread that made the context.
            }
        }
        try {
            return build.get();
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new CancelledException();
        } catch (ExecutionException failed) {
            variants.remove(options);
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) Objects.requireNonNull(failed.getCause());
        }
    }

    void release() {
        for (Map<String, FutureTask<cl_program>> variants : built.values()) {
            variants.values().forEach(Programs::releaseWhenBuilt);
        }
    }

    /** Picks a log's errors, or else its first lines, as drivers agree on no format. */
    static String excerpt(String log) {
        List<String> lines =
                log.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        List<String> errors = lines.stream()
                .filter(line -> line.toLowerCase(Locale.ROOT).contains("error"))
                .toList();
        String text = (errors.isEmpty() ? lines : errors)
                .stream().limit(LOG_LINES_SHOWN).collect(Collectors.joining(" | "));
        return text.length() > LOG_CHARACTERS_SHOWN ? text.substring(0, LOG_CHARACTERS_SHOWN) + "..." : text;
    }

    private static void releaseWhenBuilt(FutureTask<cl_program> build) {
        boolean interrupted = false;
        boolean waiting = true;
        while (waiting) {
            try {
                CL.clReleaseProgram(build.get());
                waiting = false;
            } catch (InterruptedException interrupt) {
                interrupted = true;
            } catch (ExecutionException nothingBuilt) {
                waiting = false;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private cl_program build(Program program, String options) {
        if (cache == null) {
            return compile(program, options);
        }
        String key = String.join("\n", session.device.name(), session.device.driver(), options, program.source());
        byte[] binary = cache.load(key);
        cl_program restored = binary == null ? null : restore(binary, options);
        if (restored != null) {
            return restored;
        }
        cl_program compiled = compile(program, options);
        cache.store(key, () -> binary(compiled));
        return compiled;
    }

    /** Returns null if the driver no longer takes the binary. */
    private @Nullable cl_program restore(byte[] binary, String options) {
        cl_program program = null;
        try {
            int[] status = new int[1];
            cl_device_id[] devices = {session.id};
            program = CL.clCreateProgramWithBinary(
                    session.context, 1, devices, new long[] {binary.length}, new byte[][] {binary}, null, status);
            if (status[0] != CL.CL_SUCCESS) {
                return null;
            }
            DriverErrors.check(CL.clBuildProgram(program, 0, null, options, null, null));
            return program;
        } catch (CLException refused) {
            if (program != null) {
                CL.clReleaseProgram(program);
            }
            return null;
        }
    }

    private cl_program compile(Program program, String options) {
        int[] status = new int[1];
        cl_program compiled =
                CL.clCreateProgramWithSource(session.context, 1, new String[] {program.source()}, null, status);
        DriverErrors.check(status[0]);
        try {
            DriverErrors.check(CL.clBuildProgram(compiled, 0, null, options, null, null));
            return compiled;
        } catch (CLException failure) {
            String log = log(compiled);
            CL.clReleaseProgram(compiled);
            String cause = log.isEmpty() ? "it left no log" : excerpt(log);
            throw new DeviceException(
                    "the OpenCL driver could not compile " + program.name() + " (" + failure.getMessage() + "): "
                            + cause,
                    new CLException(log, failure.getStatus()));
        }
    }

    /** Returns no bytes if the driver gives no binary, which the cache then treats as a miss. */
    private static byte[] binary(cl_program program) {
        try {
            long[] size = new long[1];
            DriverErrors.check(
                    CL.clGetProgramInfo(program, CL.CL_PROGRAM_BINARY_SIZES, Sizeof.size_t, Pointer.to(size), null));
            byte[] binary = new byte[(int) size[0]];
            Pointer target = Pointer.to(Pointer.to(binary));
            DriverErrors.check(CL.clGetProgramInfo(program, CL.CL_PROGRAM_BINARIES, Sizeof.POINTER, target, null));
            return binary;
        } catch (CLException none) {
            return new byte[0];
        }
    }

    private String log(cl_program program) {
        long[] size = new long[1];
        CL.clGetProgramBuildInfo(program, session.id, CL.CL_PROGRAM_BUILD_LOG, 0, null, size);
        byte[] log = new byte[(int) size[0] + 1];
        CL.clGetProgramBuildInfo(program, session.id, CL.CL_PROGRAM_BUILD_LOG, log.length, Pointer.to(log), null);
        return new String(log, StandardCharsets.UTF_8).trim();
    }
}
