package org.sdpng.vocabulary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    List<Feature> features = new ArrayList<>(4);
    for (int start = 0; start < parameters.length(); ) {
      int semicolon = parameters.indexOf(';', start);
      int end = semicolon < 0 ? parameters.length() : semicolon;
      String parameter = Words.trim(parameters.substring(start, end));
      if (!parameter.isEmpty()) {
        features.add(feature(parameter));
      }
      start = end + 1;
    }
    return features;
  }

  /** Returns one parameter, given one of its feature's tokens, or null when it has none. */
  public static String write(Feature feature, @Nullable String token) {
    String name = feature.attribute("name");
    String value = token != null ? token : feature.attribute("text");
    if (name != null && (!Words.isWord(name) || name.indexOf('=') >= 0 || name.indexOf(';') >= 0)) {
      throw new SdpngException(
          "invalid-value", "the name of sdp:fmtp must be one word without '=' or ';'");
    }
    if (value != null && value.indexOf(';') >= 0) {
      throw new SdpngException(
          "invalid-value",
          "sdp:fmtp holds one parameter, so its value cannot have ';'; write one element for each");
    }
    return name == null ? Objects.toString(value, "") : value == null ? name : name + "=" + value;
  }

  private static Feature feature(String parameter) {
    int equals = parameter.indexOf('=');
    String name = equals < 0 ? parameter : Words.trim(parameter.substring(0, equals));
    if (equals >= 0 && Words.isWord(name)) {
      String value = Words.trim(parameter.substring(equals + 1));
      return Words.isWord(value)
          ? of(new Value.Token(value), SortedAttributes.of("name", name))
          : of(Value.EMPTY, SortedAttributes.of("name", name).with("text", value));
    }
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
