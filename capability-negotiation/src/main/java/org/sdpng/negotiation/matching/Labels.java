package org.sdpng.negotiation.matching;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sdpng.vocabulary.Elements;

/** UniqueNames choices and their values for a person. */
public final class Labels {
  private static final int LONGEST = 100;

  private Labels() {}

  /** Returns a choice's name, such as {@code H264/90000 packetization-mode=1}. */
  public static String of(Choice choice) {
    String details = details(choice);
    String protects = protectedBy(choice);
    return shorten(
        name(choice)
            + (details.isEmpty() ? "" : " " + details)
            + (protects == null ? "" : " for " + protects));
  }

  /** Returns a choice's name without its parameters, such as {@code opus/48000/2}. */
  public static String name(Choice choice) {
    Capability format = choice.format();
    Capability transport = choice.transport();
    if (format == null) {
      return transport != null && choice.parts().size() == 1
          ? transport.protocol()
          : elements(choice);
    }
    StringJoiner name = new StringJoiner("/");
    for (String feature : List.of("fmt", "encoding", "sampling", "channels")) {
      Term term = format.term(feature);
      if (term != null && !(feature.equals("channels") && term.text().equals("1"))) {
        name.add(term.text().replace(' ', ','));
      }
    }
    return choice.isUnnamed()
        ? "payload type " + choice.payloadType()
        : shorten(name.setEmptyValue(elements(choice)).toString());
  }

  /** Returns the values that tell a choice from others of its name. */
  public static String details(Choice choice) {
    StringJoiner details = new StringJoiner(" ");
    for (Capability part : choice.parts()) {
      for (Term term : part.terms()) {
        boolean plain =
            ChoiceReader.isParameter(term.key().element())
                || term.key().element().equals(Elements.NETWORK);
        if (!plain
            && !term.options().isEmpty()
            && !(part.isFormat()
                && CodecReader.identifies(part.element(), term.options().get(0)))) {
          details.add(term.name() + "=" + term.text().replace(' ', ','));
        }
      }
      part.codec()
          .written()
          .forEach((name, value) -> details.add(name.isEmpty() ? value : name + "=" + value));
    }
    return shorten(details.toString());
  }

  /** Returns the name of a feature with its value. */
  public static String assignment(String feature, @Nullable String value) {
    return value == null ? "no " + feature : shorten(feature + "=" + value);
  }

  /** Returns a choice's value for a feature that a {@link Conflict} names, or null. */
  public static @Nullable String value(Choice choice, String feature) {
    for (Capability part : choice.parts()) {
      for (Term term : part.terms()) {
        if (term.name().equals(feature)) {
          return term.text();
        }
      }
    }
    return stated(choice.codec(), feature.equals("fmtp") ? "" : feature);
  }

  static String elements(Choice choice) {
    return shorten(
        choice.parts().stream()
            .map(part -> Elements.display(part.element()))
            .collect(Collectors.joining("+")));
  }

  static @Nullable String protectedBy(Choice choice) {
    return choice.protects().isEmpty()
        ? null
        : choice.protects().stream().map(Labels::of).collect(Collectors.joining(" and "));
  }

  static @Nullable String stated(PayloadFormat codec, String parameter) {
    String value = codec.values().get(parameter);
    return value == null || value.isEmpty() ? null : value;
  }

  static String shorten(String text) {
    return shorten(text, LONGEST);
  }

  static String shorten(String text, int longest) {
    return text.length() <= longest
        ? text
        : text.substring(0, text.offsetByCodePoints(longest, -1)) + "...";
  }
}
