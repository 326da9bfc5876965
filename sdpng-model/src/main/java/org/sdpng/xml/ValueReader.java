package org.sdpng.xml;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.LimitException;
import org.sdpng.Limits;
import org.sdpng.internal.Findings;
import org.sdpng.model.Value;
import org.sdpng.text.Printable;
import org.sdpng.text.Words;

/** Infers the type of a feature's value from the document alone (draft section 3.3). */
final class ValueReader {
  /** The form of {@code xsd:decimal}, which has no exponent. */
  private static final Pattern DECIMAL = Pattern.compile("[+-]?+(\\d++(\\.\\d*+)?+|\\.\\d++)");

  private final Limits limits;
  private final Findings findings;

  ValueReader(Limits limits, Findings findings) {
    this.limits = limits;
    this.findings = findings;
  }

  Value value(String content, Map<String, String> attributes, Place place) {
    Value tokens = content.isEmpty() ? Value.EMPTY : Value.of(content);
    checkSpaces(content, place);
    if (attributes.isEmpty()) {
      return tokens;
    }
    BigDecimal number = number(attributes, "val", place);
    BigDecimal min = number(attributes, "min", place);
    BigDecimal max = number(attributes, "max", place);
    boolean range = min != null || max != null;
    if (number == null && !range) {
      return tokens;
    }
    if (!tokens.tokens().isEmpty() || (number != null && range)) {
      error(
          "invalid-value",
          " has more than one kind of value; keep its content, or val, or min and max",
          place);
      return Value.EMPTY;
    }
    if (min != null && max != null && min.compareTo(max) > 0) {
      error(
          "empty-range",
          " has min " + min.toPlainString() + " above max " + max.toPlainString() + "; swap them",
          place);
      return Value.EMPTY;
    }
    return number != null ? new Value.Numeric(number) : new Value.Range(min, max);
  }

  boolean optional(@Nullable String status, Place place) {
    if (status != null && !status.equals("opt") && !status.equals("mandatory")) {
      error(
          "invalid-value",
          " has the status " + Printable.quote(status) + "; write opt or mandatory",
          place);
    }
    return "opt".equals(status);
  }

  /** A word processor's no-break space looks as if it parted two tokens, and does not. */
  private void checkSpaces(String content, Place place) {
    for (int i = 0; i < content.length(); i++) {
      char c = content.charAt(i);
      if (c > 0x7F && Character.isSpaceChar(c)) {
        findings.warning(
            "odd-space",
            place.display()
                + " has the space U+"
                + HexFormat.of().withUpperCase().toHexDigits(c)
                + ", which counts as part of a token; write a plain space",
            place.line(),
            place.column());
        return;
      }
    }
  }

  private @Nullable BigDecimal number(Map<String, String> attributes, String name, Place place) {
    String stated = attributes.get(name);
    if (stated == null) {
      return null;
    }
    String text = Words.trim(stated);
    if (!DECIMAL.matcher(text).matches()) {
      error(
          "invalid-value",
          " has "
              + name
              + "="
              + Printable.quote(stated)
              + "; write a decimal number, such as 64 or 29.97",
          place);
      return null;
    }
    int maximum = limits.get(Limit.NUMBER_DIGITS);
    if (digits(text) > maximum) {
      throw new LimitException(Limit.NUMBER_DIGITS, maximum, place.line(), place.column());
    }
    return new BigDecimal(text);
  }

  /**
   * Counts the digits of a decimal number. A missing zero before the point counts, since we write
   * one.
   */
  static int digits(String number) {
    int signs = number.charAt(0) == '-' || number.charAt(0) == '+' ? 1 : 0;
    return number.length() - signs - (number.indexOf('.') > signs ? 1 : 0);
  }

  private void error(String code, String problem, Place place) {
    findings.error(code, place.display() + problem, place.line(), place.column());
  }
}
