package org.sdpng.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Predicate;

/** Times {@code sdpng calls} beside tshark, and on ten times the calls. */
final class CallReading {
  private static final int CALLS = 1000;
  private static final int ROUNDS = 3;

  private CallReading() {}

  static void run() throws IOException, InterruptedException {
    Path small = Files.createTempFile("sdpng-calls", ".pcap");
    Path large = Files.createTempFile("sdpng-calls", ".pcap");
    try {
      BusyCapture.write(small, CALLS);
      BusyCapture.write(large, 10 * CALLS);
      double[] ours = new double[ROUNDS];
      double[] theirs = new double[ROUNDS];
      double[] tenfold = new double[ROUNDS];
      // The three take turns, so that a slow spell of the machine falls on all.
      for (int round = 0; round < ROUNDS; round++) {
        ours[round] = sdpng(small, CALLS);
        theirs[round] =
            seconds(
                new ProcessBuilder("tshark", "-n", "-r", small.toString(), "-Y", "sdp"),
                line -> line.contains("SIP/SDP"),
                2 * CALLS);
        tenfold[round] = sdpng(large, 10 * CALLS);
      }
      System.out.printf(
          Locale.ROOT,
          "%d calls, %d RTP packets, 256 MB heap: sdpng %.2f s, tshark %.2f s (%.1f times as"
              + " fast)%n",
          CALLS,
          CALLS * BusyCapture.PACKETS_IN_A_CALL,
          Processes.median(ours),
          Processes.median(theirs),
          Processes.median(theirs) / Processes.median(ours));
      System.out.printf(
          Locale.ROOT,
          "%d calls, the same heap: %.2f s (%.1f times the time)%n",
          10 * CALLS,
          Processes.median(tenfold),
          Processes.median(tenfold) / Processes.median(ours));
    } finally {
      Files.delete(small);
      Files.delete(large);
    }
  }

  /** Every packet of every call must have been counted. */
  private static double sdpng(Path capture, int calls) throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(Processes.launcher(), "calls", capture.toString(), "--json");
    command.environment().put("JAVA_TOOL_OPTIONS", "-Xmx256m");
    String count = "\"packets\": " + BusyCapture.PACKETS_IN_A_CALL / 2 + ",";
    return seconds(command, line -> line.endsWith(count), 2 * calls);
  }

  /** Times a command, which must succeed and print some number of the wanted lines. */
  private static double seconds(ProcessBuilder command, Predicate<String> wanted, int lines)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = command.redirectErrorStream(true).start();
    long found = process.inputReader(UTF_8).lines().filter(wanted).count();
    if (process.waitFor() != 0 || found != lines) {
      throw new IllegalStateException(
          command.command()
              + " exited with "
              + process.exitValue()
              + ", and gave "
              + found
              + " of "
              + lines
              + " lines");
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
