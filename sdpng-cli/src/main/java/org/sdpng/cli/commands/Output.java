package org.sdpng.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sdpng.cli.files.AtomicFile;
import org.sdpng.cli.files.Console;
import org.sdpng.cli.files.Failure;
import picocli.CommandLine.Option;

/** The {@code -o} option, and writing a result to where it says. */
final class Output {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Writes the result to FILE, once it is complete.")
  private @Nullable Path file;

  boolean isFile() {
    return file != null && !file.toString().equals("-");
  }

  void write(Console console, String text) {
    write(console, text.getBytes(UTF_8));
  }

  void write(Console console, byte[] bytes) {
    if (file != null && !file.toString().equals("-")) {
      AtomicFile.write(file, bytes);
      return;
    }
    try {
      console.out().write(bytes);
      console.out().flush();
    } catch (IOException failure) {
      throw Failure.of("<stdout>", "write", failure);
    }
  }
}
