package org.sdpng.negotiation.checking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sdpng.Diagnostic;
import org.sdpng.Limits;
import org.sdpng.internal.Findings;
import org.sdpng.negotiation.media.AgreedStream;
import org.sdpng.negotiation.rules.BundleRule;
import org.sdpng.negotiation.rules.ConfigurationRule;
import org.sdpng.negotiation.rules.ExtensionRule;
import org.sdpng.negotiation.rules.MulticastRule;
import org.sdpng.negotiation.rules.Received;
import org.sdpng.negotiation.rules.RuleTable;
import org.sdpng.negotiation.rules.Violations;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.streams.Session;
import org.sdpng.text.Printable;
import org.sdpng.text.Words;
import org.sdpng.view.ResolvedStream;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.MediaDirection;

/**
 * The check of one answer's session and streams (RFC 3264 section 6). Immutable and thread-safe
 * once made.
 */
public final class AnswerCheck {
  private final Session offer;
  private final Session answer;
  private final Limits limits;
  private final Faults faults;
  private final List<SettledStream> streams = new ArrayList<>();
  private final Map<Integer, MediaStream> inUse = new HashMap<>();

  /** Checks an exchange; when strict, every broken rule is an error. */
  public AnswerCheck(Session offer, Session answer, Limits limits, boolean strict) {
    this.offer = offer;
    this.answer = answer;
    this.limits = limits;
    boolean webRtc =
        offer.streams().stream()
            .anyMatch(
                stream -> stream.transport() != null && RuleTable.isWebRtc(stream.transport()));
    this.faults =
        new Faults(
            new Findings(limits, false),
            new Findings(limits, false),
            answer.view().source(),
            strict,
            webRtc,
            -1,
            () -> "");
    checkCount();
    checkSession();
    for (MediaStream offered : offer.streams()) {
      MediaStream answered = answer.stream(offered.position());
      if (answered != null && answered.isLive() && offered.isLive()) {
        inUse.put(
            offered.position(),
            ConfigurationRule.inUse(offered, answered, faults.of(offered, webRtc)));
      }
    }
    for (MediaStream offered : offer.streams()) {
      MediaStream answered = answer.stream(offered.position());
      streams.add(
          answered == null
              ? SettledStream.refused(offered)
              : check(inUse(offered), answered, faults.of(offered, webRtc)));
    }
    checkPorts();
  }

  /** Returns what keeps the call from working, or makes it unsafe. */
  public List<Diagnostic> errors() {
    return faults.errors().list();
  }

  /** Returns the rest of what was found. */
  public List<Diagnostic> warnings() {
    return faults.warnings().list();
  }

  /** Returns the streams as the offerer or the answerer sees them. */
  public List<AgreedStream> streams(boolean asOfferer) {
    return streams.stream()
        .<AgreedStream>map(stream -> asOfferer ? stream : stream.reversed())
        .toList();
  }

  /** Returns the offer with only the configurations that the answer took. */
  public Session offerInUse() {
    return offer.narrowed(this::inUse);
  }

  private MediaStream inUse(MediaStream offered) {
    return inUse.getOrDefault(offered.position(), offered);
  }

  /** Many phones leave out the last streams if they refuse them, and their peers cope. */
  private void checkCount() {
    int offered = offer.streams().size();
    int answered = answer.streams().size();
    String message =
        "the offer has "
            + offered
            + " streams and the answer "
            + answered
            + "; a refused stream keeps its place, with port 0 (RFC 3264 section 6)";
    if (answered != offered
        && (answered == 0
            || answer.streams().stream().skip(offered).anyMatch(MediaStream::isLive))) {
      faults.error("stream-count", null, message);
    } else if (answered != offered) {
      faults.brokenInWebRtc("stream-count", null, message);
    }
  }

  private void checkSession() {
    List<List<String>> offeredTimes = times(offer);
    if (!offeredTimes.isEmpty()
        && !times(answer).isEmpty()
        && !offeredTimes.equals(times(answer))) {
      faults.broken(
          "timing-changed", "t=", "the answer's t= must equal the offer's (RFC 3264 section 6)");
    }
    BundleRule.checkSession(offer, answer, faults);
    ExtensionRule.checkSession(answer, faults);
    if (answer.streams().stream()
        .anyMatch(
            stream ->
                stream.isLive()
                    && stream.transport() != null
                    && stream.transport().isMulticast())) {
      MulticastRule.checkSession(offer.attributes(), answer.attributes(), faults);
    }
  }

  private static List<List<String>> times(Session session) {
    return session.header().timing().stream()
        .filter(line -> line.startsWith("t="))
        .map(line -> Words.split(line.substring(2)))
        .toList();
  }

  private void checkPorts() {
    Map<String, MediaStream> users = new HashMap<>();
    for (MediaStream stream : answer.streams()) {
      Transport end = stream.transport();
      String socket =
          stream.isLive() && end != null && answer.tagged(stream) == stream
              ? BundleRule.socket(end)
              : null;
      MediaStream other = socket == null ? null : users.putIfAbsent(socket, stream);
      if (other != null) {
        faults
            .of(stream, false)
            .broken(
                "port-shared",
                null,
                "it has the address and port of stream "
                    + (other.position() + 1)
                    + ", but no BUNDLE group with it (RFC 9143 section 7.3.2)");
      }
    }
  }

  private SettledStream check(MediaStream offered, MediaStream answered, Violations violations) {
    if (!isAccepted(offered, answered, violations)) {
      return SettledStream.refused(offered);
    }
    FormatCheck formats = new FormatCheck(offered, answered, limits, violations);
    Transport theirs = formats.offeredTransport();
    Transport ours = formats.answeredTransport();
    // A bundle's media all go to the stream that the answer names first.
    MediaStream tagged = answer.tagged(answered);
    MediaStream taggedInOffer = tagged == answered ? null : inUse.get(tagged.position());
    Transport offerer = taggedInOffer == null ? theirs : taggedInOffer.transport();
    Transport answerer = taggedInOffer == null ? ours : tagged.transport();
    if (theirs != null && ours != null) {
      RuleTable.check(
          new Received(
              theirs,
              ours,
              answerer == null ? ours : answerer,
              answered.bundle() >= 0,
              answered.choices(),
              answered.direction()),
          violations);
    } else if (theirs != null) {
      violations.error(
          "no-address",
          null,
          "it is accepted, but with no transport, and so with no address and port (draft section"
              + " 5.3)");
    }
    checkDirection(
        offered.direction(),
        answered.direction(),
        theirs != null && theirs.isMulticast(),
        violations);
    return SettledStream.accepted(
        offered,
        answered.bundle() < 0 ? null : tagged.mid(),
        formats,
        new SettledEnd.Stated(theirs, offerer, offered.direction(), offer.attributes()),
        new SettledEnd.Stated(ours, answerer, answered.direction(), answer.attributes()));
  }

  private static boolean isAccepted(
      MediaStream offered, MediaStream answered, Violations violations) {
    if (!offered.media().isEmpty()
        && !answered.media().isEmpty()
        && !offered.media().equals(answered.media())) {
      violations.error(
          "media-changed",
          null,
          "the answer has "
              + Printable.quote(answered.media())
              + " in its place (RFC 3264 section 6)");
      return false;
    }
    if (offered.mid() != null && answered.mid() != null && !offered.mid().equals(answered.mid())) {
      violations.brokenInWebRtc(
          "mid-changed",
          "a=mid",
          "the mid "
              + Printable.quote(offered.mid())
              + " became "
              + Printable.quote(answered.mid())
              + " (RFC 5888 section 9.1)");
    }
    String status = answered.resolved().status();
    if (offered.isLive()
        && status != null
        && !ResolvedStream.isOff(status)
        && answered.choices().stream().noneMatch(answered::isLive)) {
      violations.error(
          "no-common-format",
          null,
          "it is accepted, but none of its alternatives is (draft section 5.3)");
      return false;
    }
    if (answered.isLive() && !offered.isLive()) {
      violations.brokenInWebRtc(
          "unused-stream-accepted",
          null,
          offered.isUnused()
              ? "it is offered with port 0, and must be answered with port 0 (RFC 3264 section 8.2)"
              : "it is only available in the offer, and so cannot be in use (draft section 5.3)");
    } else if (answered.isLive() && offered.isBundleOnly() && answered.bundle() < 0) {
      violations.error(
          "bundle-mismatch",
          null,
          "it is bundle-only, and can be accepted only into its group (RFC 9143 section 7.3.2)");
    }
    return answered.isLive() && offered.isLive();
  }

  /** A phone that knows no hold answers sendrecv, and what the offerer wants to flow still does. */
  private static void checkDirection(
      MediaDirection wanted, MediaDirection given, boolean multicast, Violations violations) {
    if (multicast ? given == wanted : wanted.reversed().and(given) == given) {
      return;
    }
    String line = "a=" + given.attribute();
    String message =
        wanted.attribute()
            + " cannot be answered with "
            + given.attribute()
            + " (RFC 3264 section "
            + (multicast ? "6.2)" : "6.1)");
    if (given == MediaDirection.SENDRECV || wanted == MediaDirection.INACTIVE) {
      violations.brokenInWebRtc("direction-mismatch", line, message);
    } else {
      violations.error("direction-mismatch", line, message);
    }
  }
}
