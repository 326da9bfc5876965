package org.sdpng.sdp;

import java.util.HashSet;
import java.util.Set;
import org.sdpng.internal.Findings;
import org.sdpng.model.Feature;
import org.sdpng.sdp.attribute.Attribute;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.view.AttributeSet;
import org.sdpng.view.CapabilityLines;
import org.sdpng.view.ConfigurationLine;
import org.sdpng.vocabulary.AttributeFeatures;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.Vocabulary;

/**
 * The rules across the lines of RFC 5939. A configuration is judged by {@link CapabilityLines}, as
 * it is when an offer is answered.
 */
final class CapabilityChecks extends Checks {
  private final Set<Integer> attributeNumbers = new HashSet<>();
  private final Set<Long> transportNumbers = new HashSet<>();

  CapabilityChecks(SessionDescription session, Findings findings) {
    super(session, findings);
  }

  @Override
  void run() {
    capabilities(session);
    AttributeSet stated = lines(session);
    CapabilityLines shared = new CapabilityLines(stated, null);
    boolean understood = CapabilityLines.unsupportedOption(stated) == null;
    for (MediaDescription media : session.media()) {
      if (!media.isDisabled()) {
        capabilities(media);
        configurations(media, shared, understood);
      }
    }
  }

  /** Sections 3.4.1 and 3.4.2: a number means one thing in the whole description. */
  private void capabilities(Section section) {
    each(
        section,
        Attributes.ACAP,
        (capability, line) -> {
          String name = Vocabulary.usualName(capability.attribute().name());
          if (!attributeNumbers.add(capability.number())) {
            repeated("a=acap", capability.number(), line);
          } else if (section != session && Vocabulary.is(name, Trait.SESSION)) {
            broken(
                "wrong-level",
                "a=" + name + " belongs to the session; move this line above the first m= line",
                line);
          }
        });
    each(
        section,
        Attributes.TCAP,
        (capabilities, line) -> {
          long taken = -1;
          for (long i = 0; i < capabilities.protocols().size(); i++) {
            long number = capabilities.firstNumber() + i;
            taken = transportNumbers.add(number) || taken >= 0 ? taken : number;
          }
          if (taken >= 0) {
            repeated("protocol of an a=tcap", taken, line);
          }
        });
  }

  /** Section 3.5.1. A required extension may change what a configuration can name. */
  private void configurations(MediaDescription media, CapabilityLines shared, boolean understood) {
    if (media.named(Attributes.PCFG.name()).isEmpty()) {
      return;
    }
    AttributeSet stated = lines(media);
    CapabilityLines capabilities = new CapabilityLines(stated, shared);
    boolean judged = understood && CapabilityLines.unsupportedOption(stated) == null;
    Set<Integer> numbers = new HashSet<>();
    each(
        media,
        Attributes.PCFG,
        (configuration, line) -> {
          ConfigurationLine read =
              ConfigurationLine.of(AttributeFeatures.meaning(feature(media.attributeAt(line))));
          String problem = judged && read != null ? capabilities.problem(read) : null;
          if (!numbers.add(configuration.number())) {
            repeated("a=pcfg of this stream", configuration.number(), line);
          } else if (problem != null) {
            broken(
                "unknown-capability",
                "an answerer cannot use all of this configuration: "
                    + problem
                    + "; state the capability in this stream, or take it out of this line",
                line);
          }
        });
  }

  private void repeated(String what, long number, int line) {
    broken(
        "duplicate-capability",
        "an earlier " + what + " has the number " + number + "; give each its own",
        line);
  }

  private static AttributeSet lines(Section section) {
    return new AttributeSet(
        CapabilityLines.POTENTIAL.stream()
            .flatMap(row -> section.named(row.name()).stream())
            .map(CapabilityChecks::feature)
            .toList());
  }

  private static Feature feature(Attribute attribute) {
    return AttributeFeatures.carried(attribute.name(), attribute.value().orElse(null));
  }
}
