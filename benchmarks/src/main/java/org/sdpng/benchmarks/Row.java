package org.sdpng.benchmarks;

import java.util.Locale;

/** One of our {@link Operations}, and the yardstick that it is measured against. */
public enum Row {
  PARSE(Operations::parse, Operations::jainParse),
  READ_ALL(Operations::readAll, Operations::jainReadAll),
  EDIT(Operations::edit, Operations::jainEdit),
  PARSE_WRITE(Operations::parseWrite, Operations::jainParseWrite),
  ANSWER(Operations::answer, Operations::jainParseWrite),
  CALL(Operations::call, Operations::jainParseWrite),
  TO_SDPNG(Operations::toSdpng, Operations::jainParseWrite),
  READ_SDPNG(Operations::readSdpng, Operations::woodstoxScan);

  /** Runs once, and returns what it has made. */
  interface Operation {
    Object run(Operations operations) throws Exception;
  }

  final Operation ours;
  final Operation yardstick;

  Row(Operation ours, Operation yardstick) {
    this.ours = ours;
    this.yardstick = yardstick;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns whether it runs so much code that the compiler needs longer for it. */
  boolean isLarge() {
    return compareTo(ANSWER) >= 0;
  }
}
