package org.sdpng.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** What one run of a job takes: its mean time, and the bytes that it allocates. */
record Cost(double milliseconds, double bytes) {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** Keeps each result from being optimised away. */
  private static volatile @Nullable Object sink;

  /** Runs a job for a while to warm it up, and for as long again to measure it. */
  static Cost of(Callable<?> job, int milliseconds) throws Exception {
    repeat(job, milliseconds);
    return repeat(job, milliseconds);
  }

  private static Cost repeat(Callable<?> job, int milliseconds) throws Exception {
    long allocated = THREADS.getCurrentThreadAllocatedBytes();
    long start = System.nanoTime();
    int runs = 0;
    do {
      sink = job.call();
      runs++;
    } while (System.nanoTime() - start < milliseconds * 1_000_000L);
    return new Cost(
        (System.nanoTime() - start) / 1e6 / runs,
        (THREADS.getCurrentThreadAllocatedBytes() - allocated) / (double) runs);
  }
}
