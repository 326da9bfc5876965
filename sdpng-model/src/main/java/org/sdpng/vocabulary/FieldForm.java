package org.sdpng.vocabulary;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a specification asks of a field beyond its grammar's type. */
enum FieldForm {
  TOKEN("[\\w!#$%&'*+.^`{|}~-]++", "a token, with no separators such as / : = , or brackets"),
  ABOVE_ZERO("[0.]*+[1-9][\\d.]*+", "a number above 0"),
  EXTENSION_ID(
      "0*+(?:[1-9]\\d?|1\\d\\d|2[0-4]\\d|25[0-6]|409[6-9]|4[12]\\d\\d|43[0-4]\\d|435[01])",
      "from 1 to 256, or in an offer from 4096 to 4351"),
  RID_ID("[\\w-]{1,255}+", "letters, digits, '-' and '_'"),
  FOUNDATION("[A-Za-z\\d+/]{1,32}+", "1 to 32 letters, digits, '+' and '/'"),
  ICE_UFRAG("[A-Za-z\\d+/]{4,256}+", "4 to 256 letters, digits, '+' and '/'"),
  ICE_PWD("[A-Za-z\\d+/]{22,256}+", "22 to 256 letters, digits, '+' and '/'"),
  TLS_ID("[\\w+/-]{20,255}+", "20 to 255 letters, digits, '+', '/', '-' and '_'"),
  HEX_PAIRS(
      "\\p{XDigit}{2}+(?::\\p{XDigit}{2}+)*+", "pairs of hexadecimal digits with colons between"),
  KEY_PARAMETERS(
      "\\w++:[^;]++(?:;\\w++:[^;]++)*+", "a method, a colon and a key, as in inline:<key>"),
  FLOOR_ROLE("(?i:c-only|s-only|c-s)", "c-only, s-only or c-s");

  private final String expression;
  private final String words;

  /**
   * Compiled on first use, since most commands check nothing. Racing threads would store equal
   * patterns.
   */
  private volatile @Nullable Pattern pattern;

  FieldForm(String expression, String words) {
    this.expression = expression;
    this.words = words;
  }

  boolean accepts(String value) {
    Pattern known = pattern;
    if (known == null) {
      known = Pattern.compile(expression);
      pattern = known;
    }
    return known.matcher(value).matches();
  }

  String words() {
    return words;
  }
}
