package org.sdpng.calls.log;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decodes a description, or JSON that holds one, where it stands in a line as base64 or as part of
 * a URL.
 */
final class EncodedRuns implements LineStage {
  /** In base64, how {@code v=0} and a line end begin, and an object with the member type or sdp. */
  private static final Pattern RUN =
      Pattern.compile(
          "(?<![\\w+/])(?<base64>(?:dj0w[DC]|eyJ0eXBlI|eyJzZHAi)[\\w+/-]{20,}+)=*+|v%3[Dd]0%0[DdAa][^\\s&\"]*+");

  private final LineStage next;

  EncodedRuns(LineStage next) {
    this.next = next;
  }

  static boolean mayHoldOne(String text) {
    return text.contains("dj0w") || text.contains("eyJ") || text.contains("v%3");
  }

  /** Returns a text in which a marker and two hexadecimal digits have become one byte. */
  static String unescaped(String text, char marker) {
    StringBuilder plain = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      int value = text.charAt(at) == marker ? BackslashEscape.hex(text, at + 1, 2) : -1;
      plain.append(value < 0 ? text.charAt(at) : (char) value);
      at += value < 0 ? 1 : 3;
    }
    return plain.toString();
  }

  @Override
  public void accept(LogLine line) {
    String text = line.text();
    int done = 0;
    // An attribute may hold a whole description, as ISMA streams do, and then is only an attribute.
    Matcher run =
        mayHoldOne(text) && !DescriptionLines.isSdpLine(text, 0) ? RUN.matcher(text) : null;
    while (run != null && run.find()) {
      String encoded = run.group("base64");
      String plain =
          encoded == null ? unescaped(run.group().replace('+', ' '), '%') : base64(encoded);
      if (plain.contains("v=0")) {
        line.pass(text.substring(done, run.start()) + " " + plain, next);
        done = run.end();
      }
    }
    next.accept(done == 0 ? line : line.withText(text.substring(done)));
  }

  @Override
  public void flush() {
    next.flush();
  }

  private static String base64(String encoded) {
    String whole = encoded.length() % 4 == 1 ? encoded.substring(0, encoded.length() - 1) : encoded;
    return new String(
        Base64.getDecoder().decode(whole.replace('-', '+').replace('_', '/')), ISO_8859_1);
  }
}
