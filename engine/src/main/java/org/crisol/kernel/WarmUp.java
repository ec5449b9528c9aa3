package org.crisol.kernel;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/**
 * Gets a vector loop compiled before it is given real work. Until then the Vector API is a hundred times slower than a
 * plain loop, and the JVM counts calls: thousands on a tiny table cost far less than hundreds on a real one, and spare
 * the compiler a second version of the loop. Only the time depends on this, never a result.
 */
final class WarmUp {
    private static final int CALLS_PER_ROUND = 200;
    private static final int ROUNDS_THAT_ASK = 30;
    private static final int MOST_ROUNDS = 400;
    private static final long COMPILED_NANOS_PER_CALL = 300;
    private static final long PAUSE_NANOS = 8_000_000;
    private static final Set<String> DONE = new HashSet<>();

    private WarmUp() {}

    /** Calls a loop until it is quick, unless that has been done. Other threads wait, which leaves the compiler a core. */
    static synchronized void once(String loop, Runnable tinyCall) {
        boolean compiled = !DONE.add(loop);
        for (int round = 0; !compiled && round < MOST_ROUNDS; round++) {
            long start = System.nanoTime();
            for (int call = 0; call < CALLS_PER_ROUND; call++) {
                tinyCall.run();
            }
            compiled = System.nanoTime() - start < CALLS_PER_ROUND * COMPILED_NANOS_PER_CALL;
            if (round >= ROUNDS_THAT_ASK) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }
}
