package org.sdpng.negotiation.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.text.Printable;
import org.sdpng.view.AttributeSet;
import org.sdpng.view.CapabilityLines;
import org.sdpng.view.Configuration;
import org.sdpng.view.ConfigurationLine;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.AttributeFeatures;
import org.sdpng.vocabulary.CryptoLine;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.MediaDirection;
import org.sdpng.vocabulary.Protocols;
import org.sdpng.vocabulary.Vocabulary;

/** Which potential configuration an answer takes, and names (RFC 5939 section 3.6). */
public final class ConfigurationRule implements Rule {
  ConfigurationRule() {}

  /**
   * Returns why a configuration cannot be taken although its transport and some formats can, or
   * null.
   */
  public static @Nullable Reason refusal(
      Configuration configuration, Transport local, List<Choice> formats) {
    for (Configuration.Added added : configuration.attributes()) {
      if (!added.optional() && !isSupported(added, local, formats)) {
        return Reason.of(
            "configuration",
            "configuration "
                + configuration.number()
                + " needs a="
                + Printable.of(added.name())
                + " as a=acap:"
                + added.number()
                + " has it, which local cannot serve");
      }
    }
    return null;
  }

  /** Returns the line that names the configuration that was taken. */
  public static Feature taken(Configuration configuration, Transport local, List<Choice> formats) {
    String lists = configuration.lists(added -> isSupported(added, local, formats));
    return AttributeFeatures.carried(
        CapabilityLines.ACFG.name(), (configuration.number() + " " + lists).trim());
  }

  /** Adds what an answer says where the offer requires an option that we lack. */
  public static void answerRequirement(AttributeSet offered, List<Feature> lines) {
    if (CapabilityLines.unsupportedOption(offered) != null) {
      lines.add(
          AttributeFeatures.carried(CapabilityLines.CSUP.name(), CapabilityLines.BASE_OPTION));
    }
  }

  /**
   * Returns an offered stream as the answer to it has it: with only the configuration that is in
   * use.
   */
  public static MediaStream inUse(
      MediaStream offered, MediaStream answered, Violations violations) {
    Transport answer = answered.transport();
    Feature stated = answer == null ? null : answer.first(CapabilityLines.ACFG);
    if (answer == null || (offered.transports().size() < 2 && stated == null)) {
      return offered;
    }
    if (!offered.hasPotentialConfigurations()) {
      // An offer of ours may have had its alternatives turned into lines on the way out.
      if (stated != null && offered.transports().size() < 2) {
        violations.broken(
            "configuration-mismatch",
            CapabilityLines.ACFG.line(),
            "the answer names a configuration, and the offer has none (RFC 5939 section 3.6.3)");
      }
      return offered.isOnOnePort() ? fitting(offered, answer) : offered;
    }
    ConfigurationLine line = stated == null ? null : ConfigurationLine.of(stated);
    List<MediaStream> named =
        offered.configurations().stream()
            .filter(
                choices -> {
                  Configuration configuration = choices.get(0).source().configuration();
                  return line != null && configuration != null && line.names(configuration);
                })
            .map(offered::narrowed)
            .toList();
    if (stated != null && named.isEmpty()) {
      violations.broken(
          "configuration-mismatch",
          CapabilityLines.ACFG.line(),
          "a=acfg names no configuration that the offer has, so the actual one counts (RFC 5939"
              + " section 3.6.3)");
    } else if (line != null && line.size() > 1) {
      violations.broken(
          "configuration-mismatch",
          CapabilityLines.ACFG.line(),
          "a=acfg must name only the alternative that was taken (RFC 5939 section 3.5.2)");
    }
    return named.stream()
        .filter(stream -> fits(stream.transport(), answer))
        .findFirst()
        .orElse(named.isEmpty() ? offered.actual() : named.get(0));
  }

  /**
   * Returns a local stream with only the configuration that is most like the one in use, which a
   * later offer states as the actual one.
   */
  public static MediaStream settled(MediaStream own, Transport inUse) {
    Transport best = null;
    long most = Long.MIN_VALUE;
    Set<Feature> used = new HashSet<>(inUse.definition().features());
    Set<String> keys =
        inUse.all(SdesRule.CRYPTO).stream()
            .map(line -> CryptoLine.of(line).keys())
            .collect(Collectors.toSet());
    for (Transport candidate : own.transports()) {
      long alike =
          (candidate.allowsProtocol(inUse.protocol())
                  ? 4_000_000
                  : Protocols.serves(candidate.protocol(), inUse.protocol()) ? 2_000_000 : 0)
              + (Keying.describe(candidate).equals(Keying.describe(inUse)) ? 1_000_000 : 0)
              + (candidate.all(SdesRule.CRYPTO).stream()
                      .anyMatch(line -> keys.contains(CryptoLine.of(line).keys()))
                  ? 500_000
                  : 0)
              + candidate.definition().features().stream()
                  .filter(feature -> !CapabilityLines.isPotential(feature))
                  .mapToInt(feature -> used.contains(feature) ? 1 : -1)
                  .sum();
      if (alike > most) {
        most = alike;
        best = candidate;
      }
    }
    Transport chosen = best;
    return own.narrowed(
        own.choices().stream().filter(choice -> own.transport(choice) == chosen).toList());
  }

  @Override
  public List<KnownAttribute> governs() {
    return Stream.concat(CapabilityLines.POTENTIAL.stream(), Stream.of(CapabilityLines.ACFG))
        .toList();
  }

  @Override
  public void offer(OwnSection own, List<Feature> lines) {
    LineEdits.remove(lines, CapabilityLines.ACFG);
    if (own.earlier().theirs() != null || own.bundling().isShared()) {
      CapabilityLines.POTENTIAL.forEach(row -> LineEdits.remove(lines, row));
    }
    LineEdits.change(
        lines,
        CapabilityLines.ACAP,
        capability -> {
          String[] parts = capability.attributes().getOrDefault("attribute", "").split(":", 2);
          String value =
              parts.length == 2 && Vocabulary.is(parts[0], Trait.PER_FORMAT)
                  ? ReferenceRule.renumbered(parts[1], own)
                  : null;
          return value == null
              ? capability
              : capability.withAttribute("attribute", parts[0] + ":" + value);
        });
  }

  @Override
  public void answer(Exchange exchange, List<Feature> lines) {
    answerRequirement(exchange.offered().own(), lines);
  }

  /** Section 3.6.2: an attribute is supported if it can be negotiated with the value given. */
  private static boolean isSupported(
      Configuration.Added added, Transport local, List<Choice> formats) {
    Feature feature = AttributeFeatures.meaning(added.feature());
    KnownAttribute row = Vocabulary.named(added.name());
    String format = added.format();
    if (row == null) {
      return MediaDirection.named(added.name()) != null
          || local.own().all(Elements.ATTRIBUTE).stream()
              .anyMatch(own -> added.name().equals(own.attribute("name")));
    }
    if (format != null) {
      Feature feedback =
          row.element().equals(Elements.RTCP_FB) ? row.feature(added.rest(), false) : null;
      return formats.stream()
          .anyMatch(
              choice ->
                  (format.equals("*") || !local.isRtp() || format.equals(choice.payloadType()))
                      && (feedback == null || choice.codec().feedback().contains(feedback)));
    }
    if (row == SdesRule.CRYPTO) {
      return SdesRule.choose(List.of(feature), local) != null;
    }
    if (row == ExtensionRule.EXTMAP) {
      return local.all(row).stream().anyMatch(own -> own.value().equals(feature.value()));
    }
    return local.has(row)
        || !RuleTable.isNegotiated(row)
        || row == IceRule.CANDIDATE
        || (row == ConnectionRule.SETUP && local.has(DtlsRule.FINGERPRINT));
  }

  private static MediaStream fitting(MediaStream offered, Transport answer) {
    Set<Transport> fitting =
        offered.transports().stream().filter(end -> fits(end, answer)).collect(Collectors.toSet());
    if (fitting.isEmpty()) {
      fitting.addAll(
          offered.transports().stream()
              .filter(end -> end.allowsProtocol(answer.protocol()))
              .toList());
    }
    return fitting.isEmpty()
        ? offered
        : offered.narrowed(
            offered.choices().stream()
                .filter(choice -> fitting.contains(offered.transport(choice)))
                .toList());
  }

  private static boolean fits(@Nullable Transport offered, Transport answer) {
    Feature key = answer.first(SdesRule.CRYPTO);
    return offered != null
        && offered.allowsProtocol(answer.protocol())
        && (key != null
            ? SdesRule.offeredFor(offered, CryptoLine.of(key)) != null
            : Keying.between(offered, answer) != Keying.NONE || !Keying.isKeyed(answer));
  }
}
