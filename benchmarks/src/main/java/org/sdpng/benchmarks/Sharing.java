package org.sdpng.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import gov.nist.javax.sdp.parser.SDPAnnounceParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.sdpng.bridge.Bridge;
import org.sdpng.input.Format;
import org.sdpng.negotiation.Negotiator;
import org.sdpng.pipeline.Pipeline;

/**
 * Runs one bridge, pipeline and negotiator on one thread and then on two, and compares every result
 * with the first.
 */
final class Sharing {
  private static final long NANOSECONDS = 3_000_000_000L;

  private Sharing() {}

  static void run(String file) throws Exception {
    byte[] sdp = Files.readAllBytes(Path.of(file));
    Bridge bridge = Bridge.standard();
    Negotiator negotiator = Negotiator.of(bridge.read(sdp).value());
    Pipeline pipeline = Pipeline.of("set-ptime value=20");
    // JAIN's threads share nothing, so they show what the machine's second core is worth.
    String text = new String(sdp, UTF_8);
    compare(
        "JAIN, as a yardstick",
        () -> new SDPAnnounceParser(text).parse().toString().getBytes(UTF_8));
    compare(
        "bridge",
        () ->
            bridge
                .write(
                    bridge
                        .read(bridge.write(bridge.read(sdp).value(), Format.SDPNG).value())
                        .value(),
                    Format.SDP)
                .value());
    compare(
        "negotiator",
        () ->
            bridge
                .write(
                    negotiator.answer(bridge.read(sdp).value()).value().description(), Format.SDP)
                .value());
    compare(
        "pipeline",
        () -> bridge.write(pipeline.apply(bridge.read(sdp).value()).value(), Format.SDP).value());
  }

  private static void compare(String name, Callable<byte[]> job) throws Exception {
    byte[] expected = job.call();
    for (int warming = 0; warming < 5; warming++) {
      count(job, expected, 1 + warming % 2);
    }
    long one = 0;
    long two = 0;
    for (int round = 0; round < 4; round++) {
      one += count(job, expected, 1);
      two += count(job, expected, 2);
    }
    System.out.printf(
        Locale.ROOT,
        "%s: two threads give the same results, and %.2f times the throughput of one%n",
        name,
        two / (double) one);
  }

  private static long count(Callable<byte[]> job, byte[] expected, int threads) throws Exception {
    long end = System.nanoTime() + NANOSECONDS;
    Callable<Long> loop =
        () -> {
          long runs = 0;
          for (; System.nanoTime() < end; runs++) {
            if (!Arrays.equals(expected, job.call())) {
              throw new IllegalStateException("a result differs");
            }
          }
          return runs;
        };
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      long total = 0;
      for (Future<Long> runs : pool.invokeAll(Collections.nCopies(threads, loop))) {
        total += runs.get();
      }
      return total;
    } finally {
      pool.shutdown();
    }
  }
}
