package org.sdpng.benchmarks;

import java.util.List;

/** Picks a measurement by its option. */
public final class Benchmarks {
  private Benchmarks() {}

  /** Takes an option, which may be empty, and then at least one SDP file. */
  public static void main(String[] arguments) throws Exception {
    List<String> files = List.of(arguments).subList(1, arguments.length);
    switch (arguments[0]) {
      case "--growth" -> Growth.run(files.get(0));
      case "--threads" -> Sharing.run(files.get(0));
      case "--calls" -> CallReading.run();
      case "--start-up" -> Processes.startUp(files.get(0));
      default -> new Ratios().run(files, arguments[0].equals("--quick"));
    }
  }
}
