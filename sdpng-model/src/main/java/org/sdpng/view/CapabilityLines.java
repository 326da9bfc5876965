package org.sdpng.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.model.Feature;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.Vocabulary;

/** The RFC 5939 lines of the session, or of one stream together with the session's. Immutable. */
public final class CapabilityLines {
  /** The options that a party supports. */
  public static final KnownAttribute CSUP = Vocabulary.row("csup");

  /** The options that a party requires. */
  public static final KnownAttribute CREQ = Vocabulary.row("creq");

  /** An attribute capability. */
  public static final KnownAttribute ACAP = Vocabulary.row("acap");

  /** Transport capabilities. */
  public static final KnownAttribute TCAP = Vocabulary.row("tcap");

  /** Potential configurations. */
  public static final KnownAttribute PCFG = Vocabulary.row("pcfg");

  /** The configuration that an answer took. */
  public static final KnownAttribute ACFG = Vocabulary.row("acfg");

  /** The lines that state what could be, as opposed to what is. */
  public static final List<KnownAttribute> POTENTIAL = List.of(CSUP, CREQ, ACAP, TCAP, PCFG);

  /** The option tag of RFC 5939 itself, which is the only one that we support. */
  public static final String BASE_OPTION = "cap-v0";

  private final AttributeSet lines;
  private final @Nullable CapabilityLines session;
  private final Map<Integer, String> attributes = new HashMap<>();
  private final Map<Integer, String> protocols = new HashMap<>();

  /** Reads the lines of a section; {@code session} is null for the session itself. */
  public CapabilityLines(AttributeSet lines, @Nullable CapabilityLines session) {
    this.lines = lines;
    this.session = session;
    for (Feature line : lines.all(ACAP)) {
      attributes.putIfAbsent(number(line), line.attributes().getOrDefault("attribute", ""));
    }
    for (Feature line : lines.all(TCAP)) {
      int number = number(line);
      for (String protocol :
          number < 0
              ? List.<String>of()
              : Words.split(line.attributes().getOrDefault("protocols", ""))) {
        protocols.putIfAbsent(number++, protocol);
      }
    }
  }

  /** Returns the number with which a line begins, or -1. */
  public static int number(Feature line) {
    return ConfigurationLine.number(line.attributes().getOrDefault("number", ""));
  }

  /**
   * Returns an option that a section's own {@code creq} requires and we do not support, or null.
   */
  public static @Nullable String unsupportedOption(AttributeSet lines) {
    for (Feature line : lines.all(CREQ)) {
      for (String option : line.attributes().getOrDefault("options", "").split(",")) {
        if (!Words.trim(option).equalsIgnoreCase(BASE_OPTION)) {
          return Words.trim(option);
        }
      }
    }
    return null;
  }

  /** Returns whether an attribute, in any form, is one of the {@link #POTENTIAL} lines. */
  public static boolean isPotential(Feature feature) {
    String name = feature.element().equals(Elements.ATTRIBUTE) ? feature.attribute("name") : null;
    KnownAttribute row = name != null ? Vocabulary.named(name) : Vocabulary.of(feature.element());
    return row != null && POTENTIAL.contains(row);
  }

  /** Returns what makes a line, or some of its alternatives, invalid (section 3.6.2); or null. */
  public @Nullable String problem(ConfigurationLine line) {
    for (int transport : line.transports()) {
      if (transport != 0 && protocol(transport) == null) {
        return "it names the transport "
            + transport
            + ", which no a=tcap of this stream or the session has";
      }
    }
    for (ConfigurationLine.AttributeList list : line.lists()) {
      for (List<Integer> numbers : List.of(list.mandatory(), list.optional())) {
        for (int number : numbers) {
          if (added(number, false) == null) {
            return session != null && session.attributes.containsKey(number)
                ? "it names a=acap:"
                    + number
                    + ", which stands at session level with an attribute that belongs to a stream"
                : "it names the attribute "
                    + number
                    + ", which no a=acap of this stream or the session has";
          }
        }
      }
    }
    return null;
  }

  /**
   * Returns the stream's valid configurations, the most preferred first.
   *
   * @param leftOut is told of each line that is not followed in full
   * @throws org.sdpng.LimitException before any is made, if there would be too many
   */
  public List<Configuration> configurations(Limits limits, Consumer<String> leftOut) {
    Map<Integer, List<ConfigurationLine>> byNumber = new TreeMap<>();
    long product = 0;
    for (Feature feature : lines.all(PCFG)) {
      ConfigurationLine line = ConfigurationLine.of(feature);
      if (line == null) {
        leftOut.accept("a=pcfg:" + feature.attribute("number") + " is malformed, and is left out");
      } else {
        product += line.size();
        limits.check(Limit.CONFIGURATIONS, product);
        byNumber.computeIfAbsent(line.number(), unused -> new ArrayList<>(1)).add(line);
      }
    }
    List<Configuration> all = new ArrayList<>();
    long named = 0;
    for (List<ConfigurationLine> namesakes : byNumber.values()) {
      ConfigurationLine line = namesakes.get(0);
      String subject = "a=pcfg:" + line.number();
      if (namesakes.size() > 1) {
        leftOut.accept(subject + " stands twice, and is left out");
      } else if (line.extensions().stream().anyMatch(name -> name.startsWith("+"))) {
        leftOut.accept(subject + " needs an extension of RFC 5939, and is left out");
      } else {
        String problem = problem(line);
        if (problem != null || !line.extensions().isEmpty()) {
          leftOut.accept(
              "part of "
                  + subject
                  + " is left out: "
                  + (problem != null ? problem : "it uses an extension of RFC 5939"));
        }
        for (ConfigurationLine.AttributeList list : line.lists()) {
          named +=
              (long) line.transports().size() * (list.mandatory().size() + list.optional().size());
        }
        limits.check(Limit.XML_ELEMENTS, named);
        multiply(line, all);
      }
    }
    return all;
  }

  private void multiply(ConfigurationLine line, List<Configuration> all) {
    for (int transport : line.transports()) {
      String protocol = protocol(transport);
      for (ConfigurationLine.AttributeList list : line.lists()) {
        List<Configuration.@Nullable Added> added = new ArrayList<>();
        list.mandatory().forEach(number -> added.add(added(number, false)));
        list.optional().forEach(number -> added.add(added(number, true)));
        if (!added.contains(null) && (transport == 0 || protocol != null)) {
          all.add(
              new Configuration(
                  line.number(),
                  transport,
                  protocol,
                  line.deletion(),
                  added.stream().map(Objects::requireNonNull).toList()));
        }
      }
    }
  }

  /** Returns the names of the attributes whose capabilities stand in this section, by number. */
  Map<Integer, String> attributes() {
    return attributes;
  }

  private @Nullable String protocol(int number) {
    String own = protocols.get(number);
    return own != null || session == null ? own : session.protocols.get(number);
  }

  private Configuration.@Nullable Added added(int number, boolean optional) {
    String own = attributes.get(number);
    String text = own != null || session == null ? own : session.attributes.get(number);
    if (text == null) {
      return null;
    }
    int colon = text.indexOf(':');
    String name = Vocabulary.usualName(colon < 0 ? text : text.substring(0, colon));
    return own == null && Vocabulary.is(name, Trait.MEDIA)
        ? null
        : new Configuration.Added(
            number, name, colon < 0 ? null : Words.trim(text.substring(colon + 1)), optional);
  }
}
