package org.sdpng.vocabulary;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the value of a known parameter holds. */
public enum ParameterType {
  /** Numbers, perhaps as a list, a range or a fraction; or a yes or a no. */
  NUMBER("[0-9]{1,10}([.,:/ -]{1,2}[0-9]{1,10}){0,127}|yes|no|on|off|true|false"),
  /** One of the keywords that a specification lists, or a few of them. */
  WORD("[a-z0-9{][a-z0-9_.,:/+(){}-]{0,63}"),
  /** A decoder's settings in hexadecimal. */
  HEX("[0-9a-f]{1,1024}"),
  /** A decoder's settings in base 64, with commas between. */
  BASE64("[a-z0-9+/=,]{1,1024}"),
  /** The frame rate of a time code (RFC 5484). */
  TIME_CODE("[0-9]{1,6}@[0-9]{1,6}/[0-9.]{1,6}(/drop)?"),
  /** An address or a host name, perhaps with a port. */
  ADDRESS(null),
  /** The name of a clock, which holds a hardware address. */
  CLOCK(null),
  /** Keys, as in {@code a=crypto}. */
  KEY(null),
  /** An ICE user name fragment. */
  USER_FRAGMENT(null),
  /** The name of a hash function, a colon, and a digest. */
  DIGEST(null),
  /** A date in quotes. */
  DATE(null),
  /** The name of a file, in quotes. */
  FILE_NAME(null);

  private final @Nullable String values;

  ParameterType(@Nullable String values) {
    this.values = values;
  }

  /**
   * Returns an expression for its public values, in any case, that Java and XPath read alike; or
   * null if none is public.
   */
  public @Nullable String publicValues() {
    return values == null ? null : "\"?(" + values + ")\"?";
  }

  /** Returns whether a value is public. */
  public boolean isPublic(String value) {
    String expression = publicValues();
    return expression != null
        && Pattern.compile(expression, Pattern.CASE_INSENSITIVE).matcher(value).matches();
  }
}
