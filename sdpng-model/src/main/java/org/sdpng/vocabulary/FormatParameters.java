package org.sdpng.vocabulary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.SdpngException;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.text.SortedAttributes;
import org.sdpng.text.Words;

/** The parameters of an {@code a=fmtp} line as {@code sdp:fmtp} features, and back. */
public final class FormatParameters {
  private FormatParameters() {}

  public static List<Feature> read(String parameters) {
    return read(parameters, !Words.hasTabOrLineEnd(parameters));
  }

  /** Reads parameters; {@code spacesOnly} promises that they have no other white space. */
  public static List<Feature> read(String parameters, boolean spacesOnly) {
    List<Feature> features = new ArrayList<>(6);
    int equals = -1;
    int space = -1;
    for (int start = 0; start < parameters.length(); ) {
      while (start < parameters.length() - 1 && parameters.charAt(start) == ' ') {
        start++;
      }
      int end = Words.next(parameters, ';', start);
      equals = equals < start ? Words.next(parameters, '=', start) : equals;
      space = space < start ? Words.next(parameters, ' ', start) : space;
      if (spacesOnly && space >= end && start < equals && equals + 1 < end) {
        features.add(
            of(
                new Value.Token(parameters.substring(equals + 1, end)),
                SortedAttributes.of("name", parameters.substring(start, equals))));
      } else {
        addIrregular(parameters, start, Math.min(equals, end), end, features);
      }
      start = end + 1;
    }
    return features;
  }

  /** Adds a parameter that is not just a name, an equals sign and a word. */
  private static void addIrregular(
      String text, int start, int equals, int end, List<Feature> features) {
    String name = equals < end ? Words.between(text, start, equals) : "";
    String whole = Words.between(text, start, end);
    if (Words.isWord(name)) {
      features.add(named(name, Words.between(text, equals + 1, end)));
    } else if (!whole.isEmpty()) {
      features.add(lone(whole));
    }
  }

  /** Returns one parameter, given one of its feature's tokens, or null when it has none. */
  public static String write(Feature feature, @Nullable String token) {
    return write(feature, token, new StringBuilder()).toString();
  }

  /** Appends one parameter, given one of its feature's tokens, or null when it has none. */
  public static StringBuilder write(Feature feature, @Nullable String token, StringBuilder out) {
    String name = feature.attribute("name");
    String value = token != null ? token : feature.attribute("text");
    if (name != null && !isName(name)) {
      throw new SdpngException(
          "invalid-value", "the name of sdp:fmtp must be one word without '=' or ';'");
    }
    if (value != null && value.indexOf(';') >= 0) {
      throw new SdpngException(
          "invalid-value",
          "sdp:fmtp holds one parameter, so its value cannot have ';'; write one element for each");
    }
    if (name != null) {
      out.append(name);
    }
    if (name != null && value != null) {
      out.append('=');
    }
    return value == null ? out : out.append(value);
  }

  private static boolean isName(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c <= '=' && (c == '=' || c == ';' || Words.isSpace(c))) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  private static Feature named(String name, String value) {
    return Words.isWord(value)
        ? of(new Value.Token(value), SortedAttributes.of("name", name))
        : of(Value.EMPTY, SortedAttributes.of("name", name).with("text", value));
  }

  private static Feature lone(String parameter) {
    if (!Words.isWord(parameter)) {
      return of(Value.EMPTY, SortedAttributes.of("text", parameter));
    }
    // A lone word is a flag such as "interlace", or a value with no name such as "0-15".
    char first = (char) (parameter.charAt(0) | 0x20);
    return first >= 'a' && first <= 'z'
        ? of(Value.EMPTY, SortedAttributes.of("name", parameter))
        : of(new Value.Token(parameter), SortedAttributes.NONE);
  }

  private static Feature of(Value value, Map<String, String> attributes) {
    return new Feature(Elements.FMTP, value, false, attributes);
  }
}
