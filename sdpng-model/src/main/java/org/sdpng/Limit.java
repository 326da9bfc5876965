package org.sdpng;

import java.util.Locale;

/** One bound on the size of what sdpng reads or makes. Immutable and thread-safe. */
public enum Limit {
  /** Bytes in an SDP description; 4 MiB by default. */
  SDP_BYTES(4 << 20, "bytes of SDP"),
  /** Lines in an SDP description; 100,000 by default. */
  SDP_LINES(100_000, "lines of SDP"),
  /** Bytes in an XML document; 64 MiB by default. */
  XML_BYTES(64 << 20, "bytes of XML"),
  /** Levels of nested XML elements; 100 by default. */
  XML_DEPTH(100, "levels of XML"),
  /** Elements in a document, whether read or made from SDP; 1,000,000 by default. */
  XML_ELEMENTS(1_000_000, "XML elements"),
  /** References followed from one element; 32 by default. */
  REFERENCE_CHAIN(32, "references in a chain"),
  /** Digits in a number that is computed with; 100 by default. */
  NUMBER_DIGITS(100, "digits in a number"),
  /** Formats that one alternative's token sets expand to; 64 by default. */
  EXPANSION(64, "formats from one alternative"),
  /** Alternatives and capabilities in the result of a collapse; 100,000 by default. */
  COLLAPSE_RESULT(100_000, "entries in a collapse result"),
  /**
   * Comparisons that add nothing to an answer, or to one step of a collapse; 1,000,000 by default.
   */
  FAILED_MATCHES(1_000_000, "failed or repeated matches"),
  /** Diagnostics kept from one operation; 1,000 by default. The rest are counted in a last one. */
  DIAGNOSTICS(1_000, "diagnostics"),
  /** Combinations that the a=pcfg lines of one stream multiply out to; 1,000 by default. */
  CONFIGURATIONS(1_000, "potential configurations in a stream"),
  /** Bytes held to put a capture's fragments and segments together; 32 MiB by default. */
  REASSEMBLY_BYTES(32 << 20, "bytes held for reassembly"),
  /** Calls held open while a capture or log is read; 100,000 by default. */
  OPEN_CALLS(100_000, "open calls"),
  /** Messages kept of one call in a capture or log; 2,000 by default. */
  CALL_MESSAGES(2_000, "messages in a call"),
  /**
   * Counts of RTP kept: one for each source between two messages of its call; 500,000 by default.
   */
  RTP_COUNTS(500_000, "counts of RTP");

  final int standard;
  final String unit;

  Limit(int standard, String unit) {
    this.standard = standard;
    this.unit = unit;
  }

  /** Returns the name used on the command line, such as {@code sdp-bytes}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
