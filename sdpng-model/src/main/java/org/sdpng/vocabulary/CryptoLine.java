package org.sdpng.vocabulary;

import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.text.Words;

/**
 * An {@code a=crypto} line (RFC 4568). No method's text holds a key, except {@link #keys} and
 * {@link #masterKeys}.
 *
 * @param tag the number by which an answer names it
 * @param suite its suite, in upper case
 * @param keys its key parameters, as written
 * @param parameters its session parameters, as written
 */
public record CryptoLine(String tag, String suite, String keys, List<String> parameters) {
  /**
   * The bytes of master key and salt: RFC 4568 section 6.2, RFC 6188 section 4 and RFC 7714 section
   * 12.
   */
  private static final Map<String, Integer> KEY_BYTES =
      Map.of(
          "AES_CM_128_",
          30,
          "F8_128_",
          30,
          "AES_192_CM_",
          38,
          "AES_256_CM_",
          46,
          "AEAD_AES_128_GCM",
          28,
          "AEAD_AES_256_GCM",
          44);

  /** The session parameters that both sides must state alike (section 6.3). */
  private static final List<String> NEGOTIATED =
      List.of("UNENCRYPTED_SRTP", "UNENCRYPTED_SRTCP", "UNAUTHENTICATED_SRTP");

  private static final List<String> DECLARED = List.of("KDR", "FEC_ORDER", "FEC_KEY", "WSH");
  private static final String INLINE = "inline:";
  private static final int LONGEST_LIFETIME_BITS = 48;
  private static final int LONGEST_MKI = 128;

  /** Reads a {@code crypto} feature. */
  public static CryptoLine of(Feature feature) {
    Map<String, String> fields = feature.attributes();
    return new CryptoLine(
        fields.getOrDefault("tag", ""),
        feature.value().text().toUpperCase(Locale.ROOT),
        fields.getOrDefault("key", ""),
        Words.split(fields.getOrDefault("parameters", "")));
  }

  /** Returns the bytes of master key and salt that a suite takes, or -1 if it is unknown. */
  public static int keyBytes(String suite) {
    for (Map.Entry<String, Integer> family : KEY_BYTES.entrySet()) {
      if (suite.regionMatches(true, 0, family.getKey(), 0, family.getKey().length())) {
        return family.getValue();
      }
    }
    return -1;
  }

  /** Returns the suite with the session parameters that both sides must state alike. */
  public String terms() {
    StringBuilder terms = new StringBuilder(suite);
    for (String parameter : NEGOTIATED) {
      terms.append(hasParameter(parameter) ? "+" + parameter : "");
    }
    return terms.toString();
  }

  /** Returns each master key and salt that can be decoded, in hexadecimal. */
  public List<String> masterKeys() {
    List<String> all = new ArrayList<>(1);
    for (String key : keys.split(";")) {
      byte[] bytes = decode(key);
      if (bytes != null) {
        all.add(HexFormat.of().formatHex(bytes));
      }
    }
    return all;
  }

  /** Returns why its keys make the line invalid (section 6.1), or null. */
  public @Nullable String problem() {
    for (String key : keys.split(";", -1)) {
      byte[] bytes = decode(key);
      int wanted = keyBytes(suite);
      if (bytes == null) {
        return "its key must be inline: and then base64";
      }
      if (wanted >= 0 && bytes.length != wanted) {
        return "its key and salt have "
            + bytes.length
            + " bytes, and "
            + suite
            + " takes "
            + wanted;
      }
      String[] fields = key.split("\\|", -1);
      for (int i = 1; i < fields.length; i++) {
        if (i > 2 || !(fields[i].contains(":") ? isMki(fields[i]) : isLifetime(fields[i]))) {
          return "after its key may stand a lifetime of at most 2^48 and an MKI of at most 128 bytes, as in |2^20|1:4";
        }
      }
    }
    return null;
  }

  /**
   * Returns the name of a mandatory session parameter that neither RFC 4568 nor another line knows
   * (section 6.3.7), or null.
   */
  public @Nullable String unknownParameter(CryptoLine other) {
    for (String parameter : parameters) {
      String name = name(parameter);
      if (!name.startsWith("-")
          && !NEGOTIATED.contains(name)
          && !DECLARED.contains(name)
          && !other.hasParameter(name)) {
        return name;
      }
    }
    return null;
  }

  @Override
  public String toString() {
    return tag + " " + suite;
  }

  private boolean hasParameter(String name) {
    return parameters.stream().anyMatch(parameter -> name(parameter).equals(name));
  }

  private static String name(String parameter) {
    return parameter.split("[=:]", 2)[0].toUpperCase(Locale.ROOT);
  }

  private static byte @Nullable [] decode(String key) {
    if (!key.regionMatches(true, 0, INLINE, 0, INLINE.length())) {
      return null;
    }
    int end = key.indexOf('|') < 0 ? key.length() : key.indexOf('|');
    // Padding is discarded, and devices get it wrong.
    while (key.charAt(end - 1) == '=') {
      end--;
    }
    try {
      return end == INLINE.length()
          ? null
          : Base64.getDecoder().decode(key.substring(INLINE.length(), end));
    } catch (IllegalArgumentException malformed) {
      return null;
    }
  }

  /** Some devices leave the field empty where they mean the default. */
  private static boolean isLifetime(String text) {
    if (text.startsWith("2^")) {
      return Words.number(text.substring(2), LONGEST_LIFETIME_BITS) >= 0;
    }
    return text.isEmpty()
        || (FieldType.NUMBER.accepts(text)
            && Long.parseLong(text) > 0
            && Long.parseLong(text) <= 1L << LONGEST_LIFETIME_BITS);
  }

  private static boolean isMki(String text) {
    int colon = text.indexOf(':');
    return Words.isDigits(text.substring(0, colon))
        && Words.number(text.substring(colon + 1), LONGEST_MKI) > 0;
  }
}
