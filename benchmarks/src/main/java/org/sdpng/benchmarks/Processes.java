package org.sdpng.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Times whole processes. */
final class Processes {
  private static final int RUNS = 31;

  /** A small step, a usual one and the largest. */
  private static final List<String> STEPS =
      List.of("set-ptime value=20", "keep-codecs names=opus,PCMU,VP8", "redact");

  /** The yardstick for starting. */
  static final class Empty {
    private Empty() {}

    public static void main(String[] arguments) {}
  }

  private Processes() {}

  static String launcher() {
    return System.getProperty("sdpng.launcher", "./sdpng");
  }

  static void startUp(String file) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes =
        Path.of(Empty.class.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
    double[] empty = new double[RUNS];
    double[] convert = new double[RUNS];
    double[][] transform = new double[STEPS.size()][RUNS];
    for (int i = 0; i < RUNS; i++) {
      empty[i] = time(new ProcessBuilder(java, "-cp", classes, Empty.class.getName()));
      convert[i] = time(new ProcessBuilder(launcher(), "convert", file));
      for (int step = 0; step < STEPS.size(); step++) {
        transform[step][i] =
            time(new ProcessBuilder(launcher(), "transform", file, "--step", STEPS.get(step)));
      }
    }
    print("convert", convert, "an empty program", empty);
    for (int step = 0; step < STEPS.size(); step++) {
      print("transform --step '" + STEPS.get(step) + "'", transform[step], "convert", convert);
    }
  }

  private static void print(String name, double[] times, String yardstick, double[] others) {
    System.out.printf(
        Locale.ROOT,
        "start-up: %s %.0f ms, %s %.0f ms (%.1f times)%n",
        name,
        median(times),
        yardstick,
        median(others),
        median(times) / median(others));
  }

  static double median(double[] times) {
    return Arrays.stream(times).sorted().toArray()[times.length / 2];
  }

  /** Returns a command's wall time and peak resident memory, which Linux tells. */
  static Cost watch(ProcessBuilder command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = start(command);
    long peak = 0;
    while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, residentPeak(process));
    }
    finish(process, command);
    return new Cost((System.nanoTime() - start) / 1e6, peak);
  }

  private static long residentPeak(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }

  private static double time(ProcessBuilder command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    finish(start(command), command);
    return (System.nanoTime() - start) / 1e6;
  }

  private static Process start(ProcessBuilder command) throws IOException {
    return command
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  private static void finish(Process process, ProcessBuilder command) throws InterruptedException {
    if (process.waitFor() != 0) {
      throw new IllegalStateException(command.command() + " exited with " + process.exitValue());
    }
  }
}
