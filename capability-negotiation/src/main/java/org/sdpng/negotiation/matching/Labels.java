package org.sdpng.negotiation.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.ProfileLevelId;
import org.sdpng.vocabulary.Secrets;

/** Names choices and their values for a person. */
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
    return shorten(String.join(" ", values(choice, Labels::plain)));
  }

  /** As {@link #details}, but with an H.264 profile in words, and with what the choice protects. */
  public static String words(Choice choice) {
    List<String> words = new ArrayList<>();
    String profile =
        profile(
            choice,
            ProfileLevelId.PARAMETER,
            choice.codec().written().get(ProfileLevelId.PARAMETER));
    if (profile != null) {
      words.add(profile);
    }
    // Level asymmetry never keeps two formats apart.
    Set<String> said =
        profile == null ? Set.of() : Set.of(ProfileLevelId.PARAMETER, "level-asymmetry-allowed");
    words.addAll(values(choice, (name, value) -> said.contains(name) ? "" : plain(name, value)));
    words.removeIf(String::isEmpty);
    if (!choice.protects().isEmpty()) {
      words.add(
          "for "
              + choice.protects().stream().map(Labels::name).collect(Collectors.joining(" and ")));
    }
    return shorten(String.join(" ", words));
  }

  /** Returns a value in words if it is the choice's H.264 profile and level, else null. */
  public static @Nullable String profile(Choice choice, String feature, @Nullable String value) {
    String encoding = choice.codec().encoding();
    ProfileLevelId id =
        value != null
                && encoding != null
                && feature.equals(ProfileLevelId.PARAMETER)
                && ProfileLevelId.isUsedBy(encoding)
            ? ProfileLevelId.parse(value)
            : null;
    return id == null ? null : id.words();
  }

  /** Returns all that a choice's label would say if it had the room. */
  public static String unabridged(Choice choice) {
    return name(choice)
        + values(choice, Labels::plain)
        + choice.protects().stream().map(Labels::unabridged).toList();
  }

  /** Returns a transport's protocols. */
  public static String protocol(Capability transport) {
    Term term =
        transport.term(transport.element().equals(Elements.RTP_UDP) ? "profile" : "protocol");
    return term == null || term.options().isEmpty() ? "" : shorten(term.text().replace(' ', ','));
  }

  private static List<String> values(Choice choice, BinaryOperator<String> spelling) {
    List<String> values = new ArrayList<>();
    for (Capability part : choice.parts()) {
      for (Term term : part.terms()) {
        boolean plain =
            ChoiceReader.isParameter(term.element()) || term.element().equals(Elements.NETWORK);
        if (!plain
            && !term.options().isEmpty()
            && !(part.isFormat()
                && CodecReader.identifies(part.element(), term.options().get(0)))) {
          values.add(spelling.apply(term.name(), term.text().replace(' ', ',')));
        }
      }
      part.codec()
          .written()
          .forEach(
              (name, value) ->
                  values.add(spelling.apply(name, Secrets.formatParameter(name, value))));
    }
    return values;
  }

  private static String plain(String name, String value) {
    return name.isEmpty() ? value : name + "=" + value;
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
    return value == null || value.isEmpty() ? null : Secrets.formatParameter(parameter, value);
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
