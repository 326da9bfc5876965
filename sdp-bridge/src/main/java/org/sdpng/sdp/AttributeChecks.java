package org.sdpng.sdp;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.internal.Findings;
import org.sdpng.sdp.attribute.Attribute;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.Vocabulary;

/** The rules for each attribute on its own: its grammar, its level, and how often it may stand. */
final class AttributeChecks extends Checks {
  private final Edition edition;

  AttributeChecks(SessionDescription session, Edition edition, Findings findings) {
    super(session, findings);
    this.edition = edition;
  }

  @Override
  void run() {
    for (Section section : sections()) {
      Map<String, Integer> seen = new HashMap<>();
      section
          .lines('a')
          .filter(line -> !text.value(line).isEmpty())
          .forEach(
              line -> {
                Attribute attribute = section.attributeAt(line);
                grammar(attribute, line);
                place(attribute.name(), section == session, line);
                repeats(attribute.name(), seen, line);
              });
    }
    if (session.isBroadcast()) {
      session.media().stream()
          .filter(media -> media.directionInEffect().isEmpty())
          .forEach(this::defaultDirection);
    }
  }

  private void grammar(Attribute attribute, int line) {
    KnownAttribute syntax = Vocabulary.named(attribute.name());
    String value = attribute.value().orElse("");
    String advice = null;
    if (!isToken(attribute.name())) {
      advice = "write a=<name> or a=<name>:<value>, with no spaces or separators in the name";
    } else if (syntax != null && syntax.read(value) == null) {
      advice = "write " + syntax.form();
    } else if (attribute.value().isPresent()
        && (value.isEmpty() || Direction.named(attribute.name()) != null)) {
      advice =
          value.isEmpty()
              ? "give it a value, or remove the colon"
              : "a direction has no value, so remove it";
    } else if (syntax != null) {
      advice = range(attribute);
    }
    if (advice != null) {
      broken("malformed-attribute", "this attribute is malformed; " + advice, line);
    }
  }

  private @Nullable String range(Attribute attribute) {
    if (Attributes.QUALITY.read(attribute).orElse(0) > 10) {
      return "write a quality from 0 to 10";
    }
    boolean zero =
        Stream.of(Attributes.PTIME, Attributes.MAXPTIME, Attributes.FRAMERATE)
            .flatMap(type -> type.read(attribute).stream())
            .anyMatch(number -> number.signum() == 0);
    if (zero && edition == Edition.RFC_8866) {
      return "write a number above 0, or remove it";
    }
    if (Attributes.SSRC.read(attribute).filter(source -> source.id() > 0xFFFF_FFFFL).isPresent()) {
      return "write a source below 4294967296";
    }
    return Attributes.RTPMAP.read(attribute).filter(map -> map.clockRate() == 0).isPresent()
        ? "write a clock rate above 0"
        : null;
  }

  private void place(String written, boolean atSessionLevel, int line) {
    String name = Vocabulary.usualName(written);

    if (atSessionLevel && Vocabulary.is(name, Trait.MEDIA)) {
      broken(
          "wrong-level",
          "a=" + name + " belongs to a stream; move it below that stream's m= line",
          line);
    } else if (!atSessionLevel && Vocabulary.is(name, Trait.SESSION)) {
      broken(
          "wrong-level",
          "a=" + name + " belongs to the session; move it above the first m= line",
          line);
    }
    if (edition == Edition.RFC_8866 && Vocabulary.is(name, Trait.OBSOLETE)) {
      broken("obsolete-attribute", "a=" + name + " is obsolete in RFC 8866; remove it", line);
    }
  }

  private void repeats(String name, Map<String, Integer> seen, int line) {
    boolean direction = Direction.named(name) != null;
    if (direction || Vocabulary.is(name, Trait.SINGLE)) {
      String kind = direction ? "a direction" : "a=" + name;
      Integer first = seen.putIfAbsent(kind, line);
      if (first != null) {
        broken("repeated-attribute", "this section already has " + kind + "; keep one", line);
      }
    }
  }

  private void defaultDirection(MediaDescription media) {
    String message =
        "this stream of a broadcast states no direction, so it is "
            + media.direction(edition)
            + " in "
            + edition
            + (edition == Edition.RFC_8866
                ? ", but recvonly in earlier editions"
                : ", but sendrecv in RFC 8866")
            + "; add the direction that you mean";
    findings.warning("default-direction", message, media.firstLine + 1, 1);
  }
}
