package org.sdpng.interop;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Finds the real clients, and runs them. */
final class Clients {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private Clients() {}

  /** Returns a program's path. If it is missing the test is skipped, or fails in CI. */
  static Path find(String program) {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, program))
            .filter(Files::isExecutable)
            .findFirst();
    if (found.isEmpty()) {
      String message = program + " is not installed; see interop-tests/packages.txt";
      assertNotEquals("true", System.getenv("CI"), message);
      System.err.println("skipped: " + message);
      Assumptions.abort(message);
    }
    return found.orElseThrow();
  }

  /** Starts a program in the folder of its log. */
  static Process start(Path log, String program, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(find(program).toString()));
    command.addAll(arguments);
    return new ProcessBuilder(command)
        .directory(log.getParent().toFile())
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start();
  }

  /** Waits for a program to end, and ends it if it does not. */
  static void finish(Process process) throws InterruptedException {
    try {
      assertTrue(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS), "the client did not end");
    } finally {
      process.destroyForcibly();
    }
  }

  /** Asks until the answer is the wanted one, and fails with the last answer if it never is. */
  static <T> T await(Supplier<T> question, Predicate<T> wanted) throws InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    T answer = question.get();
    while (!wanted.test(answer)) {
      assertTrue(Instant.now().isBefore(deadline), "gave up waiting; the last state was " + answer);
      Thread.sleep(100);
      answer = question.get();
    }
    return answer;
  }
}
