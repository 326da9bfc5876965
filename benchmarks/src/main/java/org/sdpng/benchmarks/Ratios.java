package org.sdpng.benchmarks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs {@link Operations} under JMH, and prints each of ours as a ratio to its yardstick: for each
 * file, and then for all of them taking turns. In the environment, {@code SDPNG_ROWS} names the
 * rows to run, with commas between, and {@code SDPNG_CLOCK=cpu} is for a busy machine: it counts
 * {@link ProcessorTime}, and takes the best sample instead of the median, since a neighbour on the
 * same core can only slow one.
 */
final class Ratios {
  private record Row(String name, String ours, String yardstick) {}

  private static final Row ALLOCATION = new Row("allocation", "jainBytes", "ourBytes");
  private static final List<Row> ROWS =
      List.of(
          new Row("parse", "parse", "jainParse"),
          new Row("read-all", "readAll", "jainReadAll"),
          new Row("edit", "edit", "jainEdit"),
          new Row("parse-write", "parseWrite", "jainParseWrite"),
          ALLOCATION,
          new Row("answer", "answer", "jainParseWrite"),
          new Row("call", "call", "jainParseWrite"),
          new Row("to-sdpng", "toSdpng", "jainParseWrite"),
          new Row("read-sdpng", "readSdpng", "woodstoxScan"));

  /** These run so much code that the compiler needs longer for them. */
  private static final Set<String> LARGE = Set.of("answer", "call", "toSdpng", "readSdpng");

  private static final int ROUNDS = 3;
  private static final int QUICK_MILLISECONDS = 45_000;
  private static final int QUICK_ROUNDS = 6;

  private final List<Row> rows = chosenRows();
  private final boolean processorTime =
      setting("SDPNG_CLOCK", List.of("wall", "cpu")).equals(List.of("cpu"));

  /** For each input, then for each operation, the score of each round. */
  private final Map<String, Map<String, List<Double>>> scores = new LinkedHashMap<>();

  void run(List<String> files, boolean quick) throws Exception {
    String mixed = String.join(Operations.SEPARATOR, files);
    files.forEach(file -> scores.put(file, new HashMap<>()));
    scores.put(mixed, new HashMap<>());
    measure(quick);
    for (String input : scores.keySet()) {
      if (rows.contains(ALLOCATION)) {
        Operations operations = new Operations();
        operations.files = input;
        operations.prepare();
        add(input, "ourBytes", Cost.of(operations::parse, 200).bytes());
        add(input, "jainBytes", Cost.of(operations::jainParse, 200).bytes());
      }
      System.out.println(files.contains(input) ? input : "mixed");
      rows.forEach(row -> print(input, row));
    }
    System.out.println("The worst over the inputs:");
    for (Row row : rows) {
      System.out.printf(
          Locale.ROOT,
          "%s %.2f%n",
          row.name(),
          files.stream().mapToDouble(file -> ratio(file, row)).min().orElseThrow());
    }
  }

  private void measure(boolean quick) throws RunnerException {
    List<String> operations =
        rows.stream()
            .filter(row -> !row.equals(ALLOCATION))
            .flatMap(row -> Stream.of(row.ours(), row.yardstick()))
            .distinct()
            .toList();
    int rounds = quick ? QUICK_ROUNDS : ROUNDS;
    // Operations take turns, so that a slow spell of the machine falls on all of them alike.
    for (int round = 0; round < rounds; round++) {
      System.err.println("round " + (round + 1) + " of " + rounds);
      for (String input : scores.keySet()) {
        for (String operation : operations) {
          int slice = QUICK_MILLISECONDS / (rounds * operations.size() * scores.size());
          double score = score(input, operation, quick ? unforked(slice) : forked(operation));
          if (!quick || round >= rounds / 2) {
            add(input, operation, score);
          }
        }
      }
    }
  }

  /** The short warm-up keeps the preparation out of the measured time. */
  private static ChainedOptionsBuilder unforked(int milliseconds) {
    return new OptionsBuilder()
        .forks(0)
        .warmupIterations(1)
        .warmupTime(TimeValue.milliseconds(1))
        .measurementIterations(1)
        .measurementTime(TimeValue.milliseconds(Math.max(1, milliseconds)));
  }

  private static ChainedOptionsBuilder forked(String operation) {
    return new OptionsBuilder()
        .forks(1)
        .warmupIterations(LARGE.contains(operation) ? 36 : 5)
        .warmupTime(TimeValue.milliseconds(500))
        .measurementIterations(16)
        .measurementTime(TimeValue.milliseconds(250));
  }

  private double score(String input, String operation, ChainedOptionsBuilder options)
      throws RunnerException {
    options
        .include(Pattern.quote(Operations.class.getName() + "." + operation) + "$")
        .param("files", input)
        .verbosity(VerboseMode.SILENT)
        .shouldFailOnError(true);
    if (processorTime) {
      options.addProfiler(ProcessorTime.class);
    }
    RunResult result = new Runner(options.build()).runSingle();
    return processorTime
        ? Objects.requireNonNull(result.getSecondaryResults().get(ProcessorTime.LABEL))
            .getStatistics()
            .getMax()
        : result.getPrimaryResult().getScore();
  }

  private static List<Row> chosenRows() {
    List<String> names = setting("SDPNG_ROWS", ROWS.stream().map(Row::name).toList());
    return ROWS.stream().filter(row -> names.isEmpty() || names.contains(row.name())).toList();
  }

  /** Returns the words of an environment variable, and stops at one that is not known. */
  private static List<String> setting(String variable, List<String> known) {
    String value = System.getenv().getOrDefault(variable, "");
    List<String> words = value.isEmpty() ? List.of() : List.of(value.split(","));
    if (!known.containsAll(words)) {
      System.err.println("benchmarks/run: " + variable + " takes " + String.join(", ", known));
      System.exit(2);
    }
    return words;
  }

  private void add(String input, String operation, double score) {
    of(input).computeIfAbsent(operation, unused -> new ArrayList<>()).add(score);
  }

  private void print(String input, Row row) {
    System.out.printf(
        Locale.ROOT,
        "  %-12s %,11.0f / %,9.0f %-8s = %5.2f%n",
        row.name(),
        result(input, row.ours()),
        result(input, row.yardstick()),
        row.equals(ALLOCATION) ? "bytes" : "a second",
        ratio(input, row));
  }

  private double ratio(String input, Row row) {
    return result(input, row.ours()) / result(input, row.yardstick());
  }

  private double result(String input, String operation) {
    List<Double> rounds =
        Objects.requireNonNull(of(input).get(operation)).stream().sorted().toList();
    return rounds.get(processorTime ? rounds.size() - 1 : rounds.size() / 2);
  }

  private Map<String, List<Double>> of(String input) {
    return Objects.requireNonNull(scores.get(input));
  }
}
