package org.sdpng.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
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
 * Runs a {@link Race} under JMH for each row, and prints ours as a ratio to its yardstick: for each
 * file, and then for all of them taking turns. In the environment, {@code SDPNG_ROWS} names the
 * rows to run, with commas between.
 */
final class Ratios {
  private static final String ALLOCATION = "allocation";
  private static final int ROUNDS = 3;
  private static final int QUICK_MILLISECONDS = 45_000;
  private static final int QUICK_ROUNDS = 6;

  /** What one round found: operations a second, or for allocation JAIN's bytes and ours. */
  private record Score(double dividend, double divisor) {
    double ratio() {
      return dividend / divisor;
    }
  }

  private final List<String> labels = chosenLabels();

  /** For each input, then for each label, the score of each round. */
  private final Map<String, Map<String, List<Score>>> scores = new LinkedHashMap<>();

  void run(List<String> files, boolean quick) throws Exception {
    files.forEach(file -> scores.put(file, new HashMap<>()));
    scores.put(String.join(Race.SEPARATOR, files), new HashMap<>());
    measure(quick);
    for (String input : scores.keySet()) {
      if (labels.contains(ALLOCATION)) {
        Operations operations = new Operations(input.split(Race.SEPARATOR), unused -> {});
        double ours = Cost.of(operations::parse, 200).bytes();
        rounds(input, ALLOCATION).add(new Score(Cost.of(operations::jainParse, 200).bytes(), ours));
      }
      System.out.println(files.contains(input) ? input : "mixed");
      labels.forEach(label -> print(label, rounds(input, label)));
    }
    System.out.println("The worst over the inputs:");
    for (String label : labels) {
      double worst =
          files.stream()
              .mapToDouble(file -> median(rounds(file, label)).ratio())
              .min()
              .orElseThrow();
      System.out.printf(Locale.ROOT, "%s %.2f%n", label, worst);
    }
  }

  private void measure(boolean quick) throws RunnerException {
    List<Row> rows = Stream.of(Row.values()).filter(row -> labels.contains(row.label())).toList();
    int rounds = quick ? QUICK_ROUNDS : ROUNDS;
    for (int round = 0; round < rounds; round++) {
      System.err.println("round " + (round + 1) + " of " + rounds);
      for (String input : scores.keySet()) {
        for (Row row : rows) {
          int slice = QUICK_MILLISECONDS / (rounds * rows.size() * scores.size());
          Score score = race(input, row, quick ? unforked(slice) : forked(row));
          if (!quick || round >= rounds / 2) {
            rounds(input, row.label()).add(score);
          }
        }
      }
    }
  }

  private static ChainedOptionsBuilder unforked(int milliseconds) {
    return new OptionsBuilder()
        .forks(0)
        .warmupIterations(0)
        .measurementTime(TimeValue.milliseconds(Math.max(1, milliseconds)));
  }

  private static ChainedOptionsBuilder forked(Row row) {
    return new OptionsBuilder()
        .forks(1)
        .warmupIterations(row.isLarge() ? 25 : 5)
        .warmupTime(TimeValue.seconds(1))
        .measurementTime(TimeValue.seconds(4));
  }

  private static Score race(String input, Row row, ChainedOptionsBuilder options)
      throws RunnerException {
    options
        .include(Pattern.quote(Race.class.getName()))
        .param("files", input)
        .param("row", row.name())
        .measurementIterations(1)
        .verbosity(VerboseMode.SILENT)
        .shouldFailOnError(true);
    RunResult result = new Runner(options.build()).runSingle();
    return new Score(
        1e9 * total(result, "ourRuns") / total(result, "ourNanoseconds"),
        1e9 * total(result, "yardstickRuns") / total(result, "yardstickNanoseconds"));
  }

  private static double total(RunResult result, String counter) {
    return Objects.requireNonNull(result.getSecondaryResults().get(counter)).getScore();
  }

  /** Stops at a row that is not known. */
  private static List<String> chosenLabels() {
    List<String> known =
        Stream.concat(Stream.of(Row.values()).map(Row::label), Stream.of(ALLOCATION)).toList();
    String value = System.getenv().getOrDefault("SDPNG_ROWS", "");
    List<String> wanted = value.isEmpty() ? known : List.of(value.split(","));
    if (!known.containsAll(wanted)) {
      System.err.println("benchmarks/run: SDPNG_ROWS takes " + String.join(", ", known));
      System.exit(2);
    }
    return known.stream().filter(wanted::contains).toList();
  }

  private List<Score> rounds(String input, String label) {
    return Objects.requireNonNull(scores.get(input))
        .computeIfAbsent(label, unused -> new ArrayList<>());
  }

  private static void print(String label, List<Score> rounds) {
    Score median = median(rounds);
    System.out.printf(
        Locale.ROOT,
        "  %-12s %,11.0f / %,9.0f %-8s = %5.2f (%.3f to %.3f)%n",
        label,
        median.dividend(),
        median.divisor(),
        label.equals(ALLOCATION) ? "bytes" : "a second",
        median.ratio(),
        rounds.stream().mapToDouble(Score::ratio).min().orElseThrow(),
        rounds.stream().mapToDouble(Score::ratio).max().orElseThrow());
  }

  private static Score median(List<Score> rounds) {
    return rounds.stream()
        .sorted(Comparator.comparingDouble(Score::ratio))
        .toList()
        .get(rounds.size() / 2);
  }
}
