package org.sdpng.vocabulary;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sdpng.text.Words;

/**
 * An IPv4 or IPv6 literal. InetAddress is not used, because it looks up whatever it cannot parse.
 *
 * @param number the address as a number
 * @param six whether it is IPv6
 */
public record IpAddress(BigInteger number, boolean six) {
  private static final int LONGEST = 45;
  private static final int GROUPS = 8;

  /** Returns the address that a text spells, or null. */
  public static @Nullable IpAddress read(String text) {
    if (text.length() > LONGEST) {
      return null;
    }
    if (text.contains(":")) {
      return readSix(text);
    }
    long number = readFour(text);
    return number < 0 ? null : new IpAddress(BigInteger.valueOf(number), false);
  }

  public boolean isMulticast() {
    return six
        ? number.shiftRight(120).intValue() == 0xFF
        : number.shiftRight(28).intValue() == 0xE;
  }

  /** Returns a later address; IPv6 in the form of RFC 5952. */
  public String plus(int steps) {
    BigInteger sum = number.add(BigInteger.valueOf(steps));
    List<String> parts = new ArrayList<>();
    for (int shift = six ? 112 : 24; shift >= 0; shift -= six ? 16 : 8) {
      int part = sum.shiftRight(shift).intValue();
      parts.add(six ? Integer.toHexString(part & 0xFFFF) : Integer.toString(part & 0xFF));
    }
    for (int run = GROUPS; six && run > 1; run--) {
      int at = Collections.indexOfSubList(parts, Collections.nCopies(run, "0"));
      if (at >= 0) {
        return String.join(":", parts.subList(0, at))
            + "::"
            + String.join(":", parts.subList(at + run, GROUPS));
      }
    }
    return String.join(six ? ":" : ".", parts);
  }

  private static long readFour(String text) {
    String[] parts = text.split("\\.", -1);
    long number = parts.length == 4 ? 0 : -1;
    for (int i = 0; i < parts.length && number >= 0; i++) {
      int part = Words.number(parts[i], 255);
      number = part < 0 || !parts[i].equals(Integer.toString(part)) ? -1 : number << 8 | part;
    }
    return number;
  }

  private static @Nullable IpAddress readSix(String literal) {
    int last = literal.lastIndexOf(':') + 1;
    long four = readFour(literal.substring(last));
    String text =
        four < 0
            ? literal
            : literal.substring(0, last)
                + Long.toHexString(four >> 16)
                + ":"
                + Long.toHexString(four & 0xFFFF);
    String[] halves = text.split("::", -1);
    List<String> groups = new ArrayList<>(groups(halves[0]));
    if (halves.length == 2) {
      List<String> tail = groups(halves[1]);
      groups.addAll(Collections.nCopies(Math.max(1, GROUPS - groups.size() - tail.size()), "0"));
      groups.addAll(tail);
    }
    BigInteger number = BigInteger.ZERO;
    for (String group : groups) {
      if (group.isEmpty() || group.length() > 4 || !group.chars().allMatch(HexFormat::isHexDigit)) {
        return null;
      }
      number = number.shiftLeft(16).add(BigInteger.valueOf(HexFormat.fromHexDigits(group)));
    }
    return halves.length <= 2 && groups.size() == GROUPS ? new IpAddress(number, true) : null;
  }

  private static List<String> groups(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(":", -1));
  }

  /** Returns IP4 or IP6 for a numeric address, and null for a name. */
  public static @Nullable String family(String address) {
    if (address.indexOf(':') >= 0) {
      return "IP6";
    }
    for (int i = 0; i < address.length(); i++) {
      char c = address.charAt(i);
      if (c != '.' && (c < '0' || c > '9')) {
        return null;
      }
    }
    return address.isEmpty() ? null : "IP4";
  }

  /** Returns whether an address says that its writer has none to give: it is all zeros. */
  public static boolean isUnspecified(String address) {
    if (address.equals("0.0.0.0")) {
      return true;
    }
    IpAddress literal = address.startsWith("0") || address.startsWith("::") ? read(address) : null;
    return literal != null && literal.number.signum() == 0;
  }

  /** Returns whether an address is in 224.0.0.0/4 or ff00::/8. A name never is. */
  public static boolean isMulticast(String address) {
    boolean possible =
        address.startsWith("22")
            || address.startsWith("23")
            || address.regionMatches(true, 0, "ff", 0, 2);
    IpAddress literal = possible ? read(address) : null;
    return literal != null && literal.isMulticast();
  }
}
