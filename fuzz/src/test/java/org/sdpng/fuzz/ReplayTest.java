package org.sdpng.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the seeds, and every input that ever broke a promise, through every target. */
class ReplayTest {
  static List<Path> inputs() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("inputs"))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void everyTargetKeepsItsPromises(Path file) throws IOException {
    byte[] input = Files.readAllBytes(file);
    Assertions.assertAll(
        () -> SdpTarget.fuzzerTestOneInput(input),
        () -> MessageTarget.fuzzerTestOneInput(input),
        () -> XmlTarget.fuzzerTestOneInput(input),
        () -> AnswerTarget.fuzzerTestOneInput(input),
        () -> TraceTarget.fuzzerTestOneInput(input));
  }
}
