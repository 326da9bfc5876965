package org.sdpng.jaxb.support;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.SdpngException;
import org.sdpng.text.Words;

/**
 * Turns the text of a feature or a field into a Java value, and back. Absent text gives null. Text
 * that is not of the type is refused, and is not quoted, since it might be a key.
 */
public final class FieldText {
  private static final QName VAL = new QName("val");
  private static final QName MIN = new QName("min");
  private static final QName MAX = new QName("max");
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(\\d{1,100}+(\\.\\d{0,100}+)?+|\\.\\d{1,100}+)");

  private FieldText() {}

  /** Returns a field's text, or null. */
  public static @Nullable String field(Map<QName, String> fields, String name) {
    return fields.get(new QName(name));
  }

  /** Sets a field, or removes it when the value is null or an empty list. */
  public static void setField(Map<QName, String> fields, String name, @Nullable Object value) {
    if (value == null || value.equals(List.of())) {
      fields.remove(new QName(name));
    } else {
      fields.put(new QName(name), text(value));
    }
  }

  /** Returns a feature's one value: its content, or else its {@code val}. */
  public static String content(@Nullable String content, Map<QName, String> fields, String name) {
    List<String> words = asList(content, name);
    if (words.size() > 1 || fields.containsKey(MIN) || fields.containsKey(MAX)) {
      throw unfit(name, "one value");
    }
    return words.isEmpty() ? fields.getOrDefault(VAL, "") : words.get(0);
  }

  /** Returns the content that states a value, and removes any number or range from the fields. */
  public static String newContent(Object value, Map<QName, String> fields) {
    fields.keySet().removeAll(List.of(VAL, MIN, MAX));
    return text(value);
  }

  /** Returns text as it is. */
  public static @Nullable String asString(@Nullable String text, String name) {
    return text;
  }

  /** Returns the words of a text; none if it is absent. */
  public static List<String> asList(@Nullable String text, String name) {
    return text == null ? List.of() : List.copyOf(Words.split(text));
  }

  /** Returns a flag. */
  public static @Nullable Boolean asBoolean(@Nullable String text, String name) {
    if (text != null && !text.equals("true") && !text.equals("false")) {
      throw unfit(name, "true or false");
    }
    return text == null ? null : Boolean.valueOf(text);
  }

  /** Returns a decimal number. */
  public static @Nullable BigDecimal asBigDecimal(@Nullable String text, String name) {
    if (text != null && !DECIMAL.matcher(Words.trim(text)).matches()) {
      throw unfit(name, "one number");
    }
    return text == null ? null : new BigDecimal(Words.trim(text));
  }

  /** Returns a whole number. */
  public static @Nullable Long asLong(@Nullable String text, String name) {
    BigDecimal number = asBigDecimal(text, name);
    try {
      return number == null ? null : number.longValueExact();
    } catch (ArithmeticException inexact) {
      throw unfit(name, "a whole number that fits a long");
    }
  }

  /** Returns a small whole number. */
  public static @Nullable Integer asInteger(@Nullable String text, String name) {
    Long number = asLong(text, name);
    if (number != null && number != number.intValue()) {
      throw unfit(name, "a whole number that fits an int");
    }
    return number == null ? null : number.intValue();
  }

  private static String text(Object value) {
    if (value instanceof List<?> words) {
      return words.stream().map(Object::toString).collect(Collectors.joining(" "));
    }
    return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
  }

  private static SdpngException unfit(String name, String kind) {
    return new SdpngException(
        "invalid-value",
        name
            + " is not "
            + kind
            + " here; read a set, a range or other text from the element itself");
  }
}
