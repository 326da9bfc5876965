package org.sdpng.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link Operations} under JMH, and prints each of ours as a ratio to its yardstick. */
final class Ratios {
  private record Row(String name, String ours, String yardstick) {}

  private static final List<Row> ROWS =
      List.of(
          new Row("parse", "parse", "jainParse"),
          new Row("parse-write", "parseWrite", "jainParseWrite"),
          new Row("allocation", "jainBytes", "ourBytes"),
          new Row("answer", "answer", "jainParseWrite"),
          new Row("to-sdpng", "toSdpng", "jainParseWrite"),
          new Row("read-sdpng", "readSdpng", "woodstoxScan"));

  private static final int OPERATIONS = 8;
  private static final int QUICK_MILLISECONDS = 40_000;
  private static final int QUICK_ROUNDS = 6;

  /** For each file, then for each operation, the score of each round. */
  private final Map<String, Map<String, List<Double>>> scores = new LinkedHashMap<>();

  void run(List<String> files, boolean quick) throws Exception {
    for (String file : files) {
      scores.put(file, new TreeMap<>());
    }
    // Operations take turns, so that a slow spell of the machine falls on all of them alike.
    for (int round = 0; round < (quick ? QUICK_ROUNDS : 3); round++) {
      System.err.println("round " + (round + 1));
      measure(files, quick, !quick || round >= QUICK_ROUNDS / 2);
    }
    for (String file : files) {
      Operations operations = new Operations();
      operations.file = file;
      operations.prepare();
      add(file, "ourBytes", Cost.of(operations::parse, 200).bytes());
      add(file, "jainBytes", Cost.of(operations::jainParse, 200).bytes());
      print(file);
    }
    System.out.println("The worst over the inputs:");
    for (Row row : ROWS) {
      System.out.printf(
          Locale.ROOT,
          "%s %.2f%n",
          row.name(),
          files.stream().mapToDouble(file -> ratio(file, row)).min().orElseThrow());
    }
  }

  private void measure(List<String> files, boolean quick, boolean counted) throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Operations.class.getName())
            .param("file", files.toArray(String[]::new))
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true);
    if (quick) {
      options
          .forks(0)
          .warmupIterations(0)
          .measurementIterations(1)
          .measurementTime(
              TimeValue.milliseconds(
                  Math.max(1, QUICK_MILLISECONDS / (QUICK_ROUNDS * OPERATIONS * files.size()))));
    } else {
      options
          .forks(1)
          .warmupIterations(10)
          .warmupTime(TimeValue.seconds(1))
          .measurementIterations(2)
          .measurementTime(TimeValue.seconds(1));
    }
    for (RunResult result : new Runner(options.build()).run()) {
      if (counted) {
        add(
            result.getParams().getParam("file"),
            result.getPrimaryResult().getLabel(),
            result.getPrimaryResult().getScore());
      }
    }
  }

  private void add(String file, String operation, double score) {
    of(file).computeIfAbsent(operation, unused -> new ArrayList<>()).add(score);
  }

  private void print(String file) {
    System.out.println(file);
    for (Row row : ROWS) {
      String unit = row.name().equals("allocation") ? "bytes" : "a second";
      System.out.printf(
          Locale.ROOT,
          "  %-12s %,11.0f / %,9.0f %-8s = %5.2f%n",
          row.name(),
          median(file, row.ours()),
          median(file, row.yardstick()),
          unit,
          ratio(file, row));
    }
  }

  private double ratio(String file, Row row) {
    return median(file, row.ours()) / median(file, row.yardstick());
  }

  private double median(String file, String operation) {
    List<Double> rounds =
        Objects.requireNonNull(of(file).get(operation)).stream().sorted().toList();
    return rounds.get(rounds.size() / 2);
  }

  private Map<String, List<Double>> of(String file) {
    return Objects.requireNonNull(scores.get(file));
  }
}
