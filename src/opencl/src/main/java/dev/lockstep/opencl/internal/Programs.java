package dev.lockstep.opencl.internal;

import dev.lockstep.core.DeviceException;
import dev.lockstep.core.internal.machine.Program;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.cl_program;

/** Builds each program on first use and keeps it. */
final class Programs implements AutoCloseable {
    private final Session session;
    private final Map<String, cl_program> built = new HashMap<>();

    Programs(Session session) {
        this.session = session;
    }

    cl_program get(Program program, String macros) {
        String key = program.getClass().getName() + macros;
        cl_program known = built.get(key);
        if (known == null) {
            try (SignalGuard guard = new SignalGuard()) {
                known = compile(program, "-cl-std=CL1.2 -w " + macros);
            }
            built.put(key, known);
        }
        return known;
    }

    @Override
    public void close() {
        for (cl_program program : built.values()) {
            CL.clReleaseProgram(program);
        }
    }

    private cl_program compile(Program program, String options) {
        int[] status = new int[1];
        cl_program compiled =
                CL.clCreateProgramWithSource(session.context, 1, new String[] {program.source()}, null, status);
        Failures.check(status[0]);
        try {
            Failures.check(CL.clBuildProgram(compiled, 0, null, options, null, null));
            return compiled;
        } catch (CLException failure) {
            String log = log(compiled);
            CL.clReleaseProgram(compiled);
            String cause = log.lines()
                    .filter(line -> line.contains("error"))
                    .findFirst()
                    .orElse(failure.getMessage());
            throw new DeviceException(
                    "the OpenCL driver could not compile " + program.name() + ": " + cause,
                    new CLException(log, failure.getStatus()));
        }
    }

    private String log(cl_program program) {
        long[] size = new long[1];
        CL.clGetProgramBuildInfo(program, session.device.id, CL.CL_PROGRAM_BUILD_LOG, 0, null, size);
        byte[] log = new byte[(int) size[0] + 1];
        CL.clGetProgramBuildInfo(
                program, session.device.id, CL.CL_PROGRAM_BUILD_LOG, log.length, Pointer.to(log), null);
        return new String(log, StandardCharsets.UTF_8).trim();
    }
}
