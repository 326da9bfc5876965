package org.sdpng.sdp.syntax;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;

/** Turns a line's bytes into text that XML can hold. */
public final class Decoding {
  /** Stands for each byte that cannot be decoded and each character that XML forbids. */
  public static final char REPLACEMENT = 0xFFFD;

  private static final String ASCII_SAMPLE = "s=Az 09\r\n";

  private Decoding() {}

  /** Returns the named character set if Java has it and it agrees with ASCII, else UTF-8. */
  public static Charset charset(String name) {
    try {
      Charset charset = Charset.forName(name);
      boolean usable =
          charset.canEncode()
              && Arrays.equals(ASCII_SAMPLE.getBytes(charset), ASCII_SAMPLE.getBytes(US_ASCII));
      return usable ? charset : UTF_8;
    } catch (IllegalArgumentException unknown) {
      return UTF_8;
    }
  }

  static String text(byte[] bytes, int start, int end, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, start, end - start);
    CharBuffer out = CharBuffer.allocate(2 * (end - start) + 2);
    CoderResult result = decoder.decode(in, out, true);
    while (result.isError()) {
      in.get();
      out.put(REPLACEMENT);
      result = decoder.decode(in, out, true);
    }
    char[] chars = out.array();
    for (int i = 0; i < out.position(); i++) {
      if ((chars[i] < ' ' && chars[i] != '\t') || chars[i] > REPLACEMENT) {
        chars[i] = REPLACEMENT;
      }
    }
    return new String(chars, 0, out.position());
  }
}
