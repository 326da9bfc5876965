package org.sdpng.negotiation.selection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Description;
import org.sdpng.model.Status;
import org.sdpng.negotiation.matching.Capability;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.matching.ChoiceIndex;
import org.sdpng.negotiation.matching.ChoiceReader;
import org.sdpng.negotiation.matching.Comparison;
import org.sdpng.negotiation.matching.Matcher;
import org.sdpng.negotiation.matching.Purpose;
import org.sdpng.negotiation.matching.Settings;
import org.sdpng.view.PotentialConfigurations;
import org.sdpng.view.ResolvedSession;
import org.sdpng.view.ResolvedStream;
import org.sdpng.vocabulary.Protocols;
import org.sdpng.vocabulary.Vocabulary;

/**
 * What a receiver can play: the definitions of its components, and the capabilities that none uses.
 * Immutable and thread-safe.
 */
public final class Receiver {
  private static final QName CRYPTO = Vocabulary.row("crypto").element();
  private static final QName FINGERPRINT = Vocabulary.row("fingerprint").element();

  private final Matcher matcher;
  private final Map<String, Set<String>> keyings = new HashMap<>();
  private final Map<String, ChoiceIndex> byMedia = new HashMap<>();
  private final ChoiceIndex anyMedia;
  private final Set<QName> elements = new HashSet<>();

  /** Prepares a receiver's own description. */
  public Receiver(Description described, Settings settings) {
    Description local =
        PotentialConfigurations.asAlternatives(described, settings.limits(), unheard -> {});
    this.matcher = new Matcher(Purpose.PLAY, false, settings.limits());
    ChoiceReader party = ChoiceReader.local(settings);
    Set<String> used = new HashSet<>();
    Map<String, Set<Capability>> parts = new HashMap<>();
    for (ResolvedStream component : ResolvedSession.of(local, settings.limits()).streams()) {
      boolean receives =
          !Status.UNUSED.equals(component.status()) && !Status.SENDONLY.equals(component.status());
      String media = Objects.requireNonNullElse(component.media(), "").toLowerCase(Locale.ROOT);
      for (Choice choice : party.choices(component)) {
        for (Capability part : choice.parts()) {
          used.addAll(part.names());
          if (receives) {
            parts.computeIfAbsent(media, unused -> new LinkedHashSet<>()).add(part);
          }
        }
      }
    }
    List<Choice> loose =
        party.capabilities(local).stream()
            .filter(choice -> !used.contains(choice.source().name()))
            .toList();
    loose.forEach(choice -> elements.add(choice.parts().get(0).element()));
    this.anyMedia = new ChoiceIndex(loose, matcher);
    parts.forEach(
        (media, own) -> {
          own.forEach(part -> elements.add(part.element()));
          keyings.put(media, own.stream().flatMap(Receiver::keyings).collect(Collectors.toSet()));
          byMedia.put(
              media,
              new ChoiceIndex(
                  Stream.concat(own.stream().map(Choice::of), loose.stream()).toList(), matcher));
        });
  }

  /**
   * Returns the local capabilities that play an alternative, or null if it has a part that none
   * does.
   */
  @Nullable List<Capability> play(String media, Choice choice) {
    List<Capability> players = new ArrayList<>();
    for (Capability part : needed(choice)) {
      Choice wanted = Choice.of(part);
      Optional<Choice> found =
          byMedia.getOrDefault(media, anyMedia).candidates(wanted).stream()
              .filter(own -> matcher.first(wanted, own) != null)
              .findFirst();
      if (found.isEmpty()) {
        return null;
      }
      players.add(found.get().parts().get(0));
    }
    return players;
  }

  /**
   * Returns how the receiver stands to an alternative: by the first part that it cannot play, else
   * by its first.
   */
  Comparison compare(String media, Choice choice) {
    List<Comparison> all =
        needed(choice).stream()
            .map(
                part ->
                    Comparison.of(Choice.of(part), byMedia.getOrDefault(media, anyMedia), matcher))
            .toList();
    return all.stream()
        .filter(comparison -> comparison.conflict() != null)
        .findFirst()
        .orElse(all.isEmpty() ? new Comparison(null, null) : all.get(0));
  }

  /** Returns whether an alternative is in the clear, or keyed in a way that the receiver names. */
  boolean hasKeysFor(String media, Choice choice) {
    Capability transport = choice.transport();
    return transport == null
        || !Protocols.isEncrypted(transport.protocol())
        || keyings(transport).anyMatch(keyings.getOrDefault(media, Set.of())::contains);
  }

  /** Names the ways in which a transport gets keys: by DTLS, and by each SDES suite. */
  private static Stream<String> keyings(Capability transport) {
    return transport.parameters().stream()
        .flatMap(
            line ->
                line.element().equals(CRYPTO)
                    ? Stream.of(line.value().text().toUpperCase(Locale.ROOT))
                    : line.element().equals(FINGERPRINT) ? Stream.of("DTLS") : Stream.empty());
  }

  /** Returns each thing that it has for a media type, as a choice of its own. */
  List<Choice> choices(String media) {
    return byMedia.getOrDefault(media, anyMedia).all();
  }

  /** A receiver that names no transport of a kind takes any that is in the clear. */
  private List<Capability> needed(Choice choice) {
    return choice.parts().stream()
        .filter(
            part ->
                part != choice.transport()
                    || elements.contains(part.element())
                    || Protocols.isEncrypted(part.protocol()))
        .toList();
  }
}
