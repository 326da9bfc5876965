package org.sdpng.sdp.attribute;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.text.Words;
import org.sdpng.view.ConfigurationLine;
import org.sdpng.vocabulary.Vocabulary;

/**
 * {@code a=pcfg} or {@code a=acfg} (RFC 5939 section 3.5). A potential configuration may list
 * several transports and several sets of attributes, best first; an actual one has at most one of
 * each. Immutable and thread-safe.
 *
 * @param number its number; the lowest is preferred
 * @param transports numbers of transport capabilities; none for the protocol of the {@code m=} line
 * @param deletion {@code -m}, {@code -s} or {@code -ms}: the stream's attributes, the session's or
 *     both are dropped first
 * @param attributes the sets of attribute capabilities
 * @param extensions any other lists, such as {@code +x=1}
 */
public record CapabilityConfiguration(
    int number,
    List<Integer> transports,
    Optional<String> deletion,
    List<AttributeSet> attributes,
    List<String> extensions) {
  /**
   * Attribute capabilities that go together, by their numbers.
   *
   * @param mandatory those that an answerer must support
   * @param optional those that it may leave out
   */
  public record AttributeSet(List<Integer> mandatory, List<Integer> optional) {
    /** Copies the lists. */
    public AttributeSet {
      mandatory = List.copyOf(mandatory);
      optional = List.copyOf(optional);
    }

    private String text() {
      String bracketed = optional.isEmpty() ? "" : "[" + join(optional, ",") + "]";
      return join(mandatory, ",")
          + (mandatory.isEmpty() || optional.isEmpty() ? "" : ",")
          + bracketed;
    }
  }

  /** Copies the lists. */
  public CapabilityConfiguration {
    transports = List.copyOf(transports);
    attributes = List.copyOf(attributes);
    extensions = List.copyOf(extensions);
  }

  static @Nullable CapabilityConfiguration read(List<String> fields) {
    Map<String, String> named = Map.of("number", fields.get(0), "lists", fields.get(1));
    ConfigurationLine line =
        ConfigurationLine.of(
            new Feature(Vocabulary.row("pcfg").element(), Value.EMPTY, false, named));
    if (line == null) {
      return null;
    }
    return new CapabilityConfiguration(
        line.number(),
        line.transports().stream().filter(number -> number > 0).toList(),
        Optional.of(line.deletion()).filter(text -> !text.isEmpty()),
        line.lists().stream()
            .map(list -> new AttributeSet(list.mandatory(), list.optional()))
            .filter(set -> !set.text().isEmpty())
            .toList(),
        Words.split(fields.get(1)).stream().filter(list -> !list.matches("[atAT]=.*")).toList());
  }

  List<String> fields() {
    List<String> lists = new ArrayList<>();
    if (!transports.isEmpty()) {
      lists.add("t=" + join(transports, "|"));
    }
    if (deletion.isPresent() || !attributes.isEmpty()) {
      String sets = join(attributes.stream().map(AttributeSet::text).toList(), "|");
      lists.add(
          "a=" + deletion.orElse("") + (deletion.isEmpty() || sets.isEmpty() ? "" : ":") + sets);
    }
    lists.addAll(extensions);
    return List.of(Integer.toString(number), String.join(" ", lists));
  }

  private static String join(List<?> items, String separator) {
    return items.stream().map(Object::toString).collect(Collectors.joining(separator));
  }
}
