package org.sdpng.benchmarks;

import java.io.IOException;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Runs the two operations of a row by turns, a few milliseconds each. A shared machine changes its
 * speed from one second to the next, and so that falls on both alike.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and calls prepare first.
public class Race {
  static final String SEPARATOR = "\n";

  private static final long TURN_NANOSECONDS = 10_000_000;

  /** How often an operation runs between two looks at the clock. */
  private static final int BATCH = 60;

  /** One path, or several with {@link #SEPARATOR} between. */
  @Param("examples/browser-offer.sdp")
  public String files;

  @Param public Row row;

  private Operations operations;

  /** What JMH adds up over the measured iterations. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Totals {
    public long ourRuns;
    public long ourNanoseconds;
    public long yardstickRuns;
    public long yardstickNanoseconds;
  }

  @Setup(Level.Trial)
  public void prepare(Blackhole sink) throws IOException {
    operations = new Operations(files.split(SEPARATOR), sink::consume);
  }

  @Benchmark
  public void oneTurnEach(Totals totals, Blackhole sink) throws Exception {
    long start = System.nanoTime();
    totals.ourRuns += turn(row.ours, start, sink);
    long change = System.nanoTime();
    totals.yardstickRuns += turn(row.yardstick, change, sink);
    totals.yardstickNanoseconds += System.nanoTime() - change;
    totals.ourNanoseconds += change - start;
  }

  private long turn(Row.Operation operation, long start, Blackhole sink) throws Exception {
    long runs = 0;
    for (; runs == 0 || System.nanoTime() - start < TURN_NANOSECONDS; runs += BATCH) {
      for (int i = 0; i < BATCH; i++) {
        sink.consume(operation.run(operations));
      }
    }
    return runs;
  }
}
