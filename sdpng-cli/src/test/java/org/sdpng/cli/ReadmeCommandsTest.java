package org.sdpng.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each command that the README shows, and compares its output; a line of dots stands for any
 * lines.
 */
class ReadmeCommandsTest {
  static Stream<Arguments> commands() throws IOException {
    return Pattern.compile("(?m)^\\$ \\./sdpng (.*)\n((?:(?!\\$ |```).*\n)*)")
        .matcher(Files.readString(Path.of("../README.md")))
        .results()
        .map(match -> Arguments.of(match.group(1), match.group(2)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("commands")
  void printsWhatTheReadmeShows(String command, String shown) {
    Run run =
        Run.of(
            Pattern.compile("'([^']*)'|\\S+")
                .matcher(command.replace("examples/", "../examples/"))
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group())
                .toArray());
    // The call that the README shows has failed, which is status 1.
    assertEquals(
        List.of(command.startsWith("calls") ? 1 : 0, ""), List.of(run.status(), run.err()));
    String pattern =
        Stream.of(shown.split("(?m)^\\.\\.\\.\n", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining("(?s:.*)"));
    assertTrue(run.out().replace("\r\n", "\n").matches(pattern), run.out());
  }
}
