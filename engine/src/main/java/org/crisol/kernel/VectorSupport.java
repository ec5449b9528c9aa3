package org.crisol.kernel;

import java.util.Optional;
import java.util.Set;

/**
 * Loads the Vector API for the jobs that are large enough to repay its warming up. Naming its module on the command line
 * would print a warning and slow every start, so it is loaded here, as the JAR's {@code Add-Exports} allows. Where that
 * fails, or {@code -Dcrisol.vectors=false} is set, the plain kernels give the same results.
 */
public final class VectorSupport {
    private static final String MODULE = "jdk.incubator.vector";

    /** About what the plain kernel fills in the time that loading and compiling the vector one takes. */
    private static final double CELLS_THAT_REPAY = 3e8;

    private VectorSupport() {}

    /** The vector loops, if this JVM has them and a job of so many cells gains by them. */
    public static Optional<VectorRows> forCells(double cells) {
        return cells < CELLS_THAT_REPAY ? Optional.empty() : Loaded.ROWS;
    }

    private static final class Loaded {
        static final Optional<VectorRows> ROWS = isWorthTrying() ? load() : Optional.empty();

        private Loaded() {}

        /** Without HotSpot's optimising compiler the Vector API is far slower than a plain loop. */
        private static boolean isWorthTrying() {
            String mode = System.getProperty("java.vm.info", "");
            return !System.getProperty("crisol.vectors", "").equals("false")
                    && System.getProperty("java.vm.name", "").contains("Server VM")
                    && Set.of("amd64", "x86_64", "aarch64").contains(System.getProperty("os.arch", ""))
                    && !mode.contains("interpreted")
                    && !mode.contains("emulated-client");
        }

        private static Optional<VectorRows> load() {
            try {
                if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
                    Class.forName("jdk.internal.module.Modules")
                            .getMethod("loadModule", String.class)
                            .invoke(null, MODULE);
                }
                return Optional.of(Class.forName("org.crisol.kernel.simd.IncubatorRows")
                        .asSubclass(VectorRows.class)
                        .getConstructor()
                        .newInstance());
            } catch (ReflectiveOperationException | LinkageError e) {
                return Optional.empty();
            }
        }
    }
}
