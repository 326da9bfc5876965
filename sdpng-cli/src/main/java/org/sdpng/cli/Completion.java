package org.sdpng.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sdpng.cli.files.Console;
import picocli.AutoComplete;

/** Writes the completion script of the distribution, at build time. */
final class Completion {
  private Completion() {}

  public static void main(String[] arguments) throws IOException {
    Files.writeString(
        Path.of(arguments[0]), AutoComplete.bash("sdpng", Main.commandLine(Console.system())));
  }
}
