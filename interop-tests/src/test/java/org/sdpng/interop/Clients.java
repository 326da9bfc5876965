package org.sdpng.interop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.NetworkInterface;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds the real clients, and runs them. */
final class Clients {
  /** The namespace's one address beside loopback. */
  static final String ADDRESS = "192.0.2.1";

  /** How long anything may take. Only a test that fails waits that long. */
  static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("interop.patience", 120));

  private static final Duration POLL = Duration.ofMillis(50);

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> endChildren(ProcessHandle.current())));
  }

  private Clients() {}

  /** Returns a program's path. Fails if it is missing, or would run on a real network. */
  static Path find(String program) {
    try {
      assertNotNull(
          NetworkInterface.getByName("island"),
          "clients run only in the network namespace that interop-tests/run makes");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder).resolve(program))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(
            () ->
                new AssertionError(program + " is not installed; see interop-tests/packages.txt"));
  }

  /** Returns a new folder that outlasts the run, for a client's settings and log. */
  static Path folder(String name) throws IOException {
    Path all = Files.createDirectories(Path.of("target", "clients").toAbsolutePath());
    return Files.createTempDirectory(all, name + "-");
  }

  /** Starts a program, with the folder of its log as its home and its working folder. */
  static Process start(Path log, String program, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(find(program).toString()));
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(log.getParent().toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("(?i)XDG_.*|DBUS_.*|PULSE_.*|.*DISPLAY|.*_PROXY"));
    builder.environment().put("HOME", log.getParent().toString());
    return builder.start();
  }

  /** Waits for a program to end, and ends it if it does not. */
  static void finish(Process process) throws InterruptedException {
    try {
      assertTrue(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS), "the client did not end");
    } finally {
      process.destroyForcibly();
    }
  }

  /** Ends a program and all that it started. */
  static void end(Process process) {
    endChildren(process.toHandle());
    process.destroyForcibly().onExit().join();
  }

  /** Returns what a log holds so far. */
  static String read(Path log) {
    try {
      return Files.readString(log, ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Asks until the answer is the wanted one, and fails with the last answer if it never is. */
  static <T> T await(Supplier<T> question, Predicate<T> wanted) {
    return await("the client", question, wanted);
  }

  /** As {@link #await(Supplier, Predicate)}, and a failure names what was awaited. */
  static <T> T await(String what, Supplier<T> question, Predicate<T> wanted) {
    Instant deadline = Instant.now().plus(PATIENCE);
    T answer = question.get();
    while (!wanted.test(answer)) {
      if (Instant.now().isAfter(deadline)) {
        throw new AssertionError("gave up waiting for " + what + "; the last state was " + answer);
      }
      LockSupport.parkNanos(POLL.toNanos());
      answer = question.get();
    }
    return answer;
  }

  private static void endChildren(ProcessHandle parent) {
    parent.descendants().toList().forEach(ProcessHandle::destroyForcibly);
  }
}
