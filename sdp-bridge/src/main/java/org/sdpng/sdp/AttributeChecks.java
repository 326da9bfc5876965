package org.sdpng.sdp;

import java.util.HashMap;
import java.util.Map;
import org.sdpng.internal.Findings;
import org.sdpng.sdp.attribute.Attribute;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.Vocabulary;

/** Where each attribute may stand, and how often. */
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
    // RFC 5939 allows one tcap, but Linphone writes one for each protocol, and nothing is in doubt.
    if (direction || (Vocabulary.is(name, Trait.SINGLE) && !name.equals(Attributes.TCAP.name()))) {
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
