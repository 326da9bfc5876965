package org.sdpng.vocabulary;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.sdpng.text.Words;

/**
 * The parameters of formats and attributes whose values are known, read from {@code
 * parameters.txt}. All names are in lower case.
 */
public final class KnownParameters {
  /** The name under which a value that has none is listed. */
  public static final String NAMELESS = ".";

  private static final Map<String, Map<String, ParameterType>> BY_OWNER = read();

  private KnownParameters() {}

  /** Returns the parameters by owner: an encoding name, a format, or {@code a=} and a name. */
  public static Map<String, Map<String, ParameterType>> all() {
    return BY_OWNER;
  }

  /** Returns the parameters of an attribute. */
  public static Map<String, ParameterType> of(KnownAttribute attribute) {
    return BY_OWNER.getOrDefault("a=" + attribute.name().toLowerCase(Locale.ROOT), Map.of());
  }

  /** Returns whether any owner has a parameter with this name whose value may be this in public. */
  public static boolean isPublic(String name, String value) {
    String wanted = name.toLowerCase(Locale.ROOT);
    for (Map<String, ParameterType> parameters : BY_OWNER.values()) {
      ParameterType type = parameters.get(wanted);
      if (type != null && (value.isEmpty() || type.isPublic(value))) {
        return true;
      }
    }
    return false;
  }

  private static Map<String, Map<String, ParameterType>> read() {
    Map<String, Map<String, ParameterType>> owners = new TreeMap<>();
    try (InputStream table =
        Objects.requireNonNull(KnownParameters.class.getResourceAsStream("parameters.txt"))) {
      for (String line : new String(table.readAllBytes(), UTF_8).split("\n")) {
        if (!line.isBlank() && !line.startsWith("#")) {
          add(line.toLowerCase(Locale.ROOT).split("\\|", -1), owners);
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    owners.replaceAll((owner, parameters) -> Collections.unmodifiableMap(parameters));
    return Collections.unmodifiableMap(owners);
  }

  private static void add(String[] columns, Map<String, Map<String, ParameterType>> owners) {
    for (String owner : Words.split(columns[0])) {
      Map<String, ParameterType> parameters = owners.computeIfAbsent(owner, key -> new TreeMap<>());
      for (String parameter : Words.split(columns[1])) {
        String[] parts = parameter.split(":");
        parameters.put(
            parts[0],
            parts.length == 1
                ? ParameterType.NUMBER
                : ParameterType.valueOf(Vocabulary.constant(parts[1])));
      }
    }
  }
}
