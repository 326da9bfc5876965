package org.sdpng.calls.message;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first line of a SIP, RTSP or HTTP message. The target of a request is not kept, because it
 * may hold a password.
 *
 * @param protocol {@code SIP}, {@code RTSP} or {@code HTTP}
 * @param status the status code, or 0 in a request
 * @param words the method, or the reason phrase
 * @param start where it begins in the line that it was found in
 * @param end where it ends there
 */
public record StartLine(String protocol, int status, String words, int start, int end) {
  private static final List<String> PROTOCOLS = List.of("SIP", "RTSP", "HTTP");
  private static final int LONGEST_REASON = 80;

  /** Returns the first start line that stands anywhere in a line of text, or null. */
  public static @Nullable StartLine find(String line) {
    for (int slash = line.indexOf('/'); slash >= 0; slash = line.indexOf('/', slash + 1)) {
      if (!isDigit(line, slash + 1)) {
        continue;
      }
      for (String protocol : PROTOCOLS) {
        int name = slash - protocol.length();
        StartLine found = line.startsWith(protocol, name) ? around(line, protocol, name) : null;
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  public boolean isSip() {
    return protocol.equals("SIP");
  }

  private static @Nullable StartLine around(String line, String protocol, int name) {
    int end = name + protocol.length() + 2;
    if (line.startsWith(".", end) && isDigit(line, end + 1)) {
      end += 2;
    }
    if (line.startsWith(" ", end)
        && isDigit(line, end + 1)
        && isDigit(line, end + 2)
        && isDigit(line, end + 3)
        && !isDigit(line, end + 4)) {
      int status = Integer.parseInt(line, end + 1, end + 4, 10);
      String reason = line.substring(end + 4, Math.min(line.length(), end + 4 + LONGEST_REASON));
      return status < 100
          ? null
          : new StartLine(protocol, status, reason.strip(), name, line.length());
    }
    if (!line.startsWith(" ", name - 1) || line.startsWith("/", end)) {
      return null;
    }
    int methodEnd = line.lastIndexOf(' ', name - 2);
    int method = methodEnd;
    while (method > 0 && isMethodLetter(line.charAt(method - 1))) {
      method--;
    }
    int length = methodEnd - method;
    return length < 3 || length > LONGEST_REASON || methodEnd == name - 2
        ? null
        : new StartLine(protocol, 0, line.substring(method, methodEnd), method, end);
  }

  private static boolean isMethodLetter(char letter) {
    return (letter >= 'A' && letter <= 'Z') || letter == '_';
  }

  private static boolean isDigit(String line, int at) {
    return at < line.length() && line.charAt(at) >= '0' && line.charAt(at) <= '9';
  }
}
