package org.sdpng.negotiation.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.streams.Session;
import org.sdpng.view.AttributeSet;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.AttributeFeatures;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.MediaDirection;
import org.sdpng.vocabulary.Protocols;
import org.sdpng.vocabulary.Vocabulary;

/** The table of rules, and what is done with the lines that none governs. */
public final class RuleTable {
  private static final Rule[] RULES = {
    new AddressRule(),
    new MulticastRule(),
    new BundleRule(),
    new IceRule(),
    new DtlsRule(),
    new ConnectionRule(),
    new SdesRule(),
    new RtcpRule(),
    new ExtensionRule(),
    new SourceRule(),
    new SimulcastRule(),
    new DataChannelRule(),
    new FaxRule(),
    new PreconditionRule(),
    new FloorControlRule(),
    new MessagingRule(),
    new FileTransferRule(),
    new ContentRule(),
    new ConfigurationRule(),
    new ReferenceRule()
  };

  /** For each row of the vocabulary, a bit for the rule that governs it. */
  private static final int[] GOVERNORS = new int[Vocabulary.all().size()];

  /** A bit for each rule that needs no attribute to be asked. */
  private static final int ALWAYS;

  /** The bit of the address rule, which stands first. */
  private static final int ADDRESS = 1;

  static {
    int always = 0;
    for (int i = 0; i < RULES.length; i++) {
      always |= RULES[i].needsAttribute() ? 0 : 1 << i;
      for (KnownAttribute row : RULES[i].governs()) {
        GOVERNORS[row.index()] |= 1 << i;
      }
    }
    ALWAYS = always;
  }

  private RuleTable() {}

  /** Returns why a local end cannot serve an offered one, or null if it can. */
  public static @Nullable Reason refusal(Transport offered, Transport local) {
    for (int due = dueInAnswer(offered) | dueInAnswer(local); due != 0; due &= due - 1) {
      Reason reason = next(due).refusal(offered, local);
      if (reason != null) {
        return reason;
      }
    }
    return null;
  }

  /** Returns the lines of a section of our offer, without its mid. */
  public static List<Feature> offer(OwnSection own) {
    Transport local = own.local();
    List<Feature> lines = new ArrayList<>();
    for (int i = 0; i < local.own().size(); i++) {
      if (isCarriedOver(local.own(), i)) {
        lines.add(local.own().get(i));
      }
    }
    for (KnownAttribute row : Vocabulary.all()) {
      if (staysWithStreams(row) && !local.own().has(row)) {
        lines.addAll(local.all(row));
      }
    }
    for (int due = due(local) | due(own.carrier()); due != 0; due &= due - 1) {
      next(due).offer(own, lines);
    }
    return stored(lines);
  }

  /** Returns the lines of an accepted section of our answer, without its mid. */
  public static List<Feature> answer(Exchange exchange) {
    AttributeSet own = exchange.local().own();
    List<Feature> lines = new ArrayList<>(own.size() + 2);
    int due = dueInAnswer(exchange.offered()) | dueInAnswer(exchange.local());
    due |= exchange.offered() == exchange.offeredCarrier() ? 0 : due(exchange.offeredCarrier());
    due |= exchange.local() == exchange.carrier() ? 0 : ALWAYS;
    for (; due != 0; due &= due - 1) {
      next(due).answer(exchange, lines);
    }
    for (int i = 0; i < own.size(); i++) {
      KnownAttribute row = own.row(i);
      boolean governed =
          row != null ? GOVERNORS[row.index()] != 0 : AddressRule.governs(own.get(i).element());
      if (!governed
          && isCarriedOver(own, i)
          && !MulticastRule.isOffered(exchange.offered(), own.get(i))) {
        lines.add(own.get(i));
      }
    }
    return stored(lines);
  }

  /**
   * Returns what a section keeps when it is refused or switched off; {@code webRtc} holds the lines
   * of one of our WebRTC sections, or none.
   */
  public static List<Feature> refuse(Transport shown, AttributeSet webRtc) {
    List<Feature> lines = new ArrayList<>(0);
    for (Rule rule : RULES) {
      rule.refuse(
          shown,
          Protocols.usesDtls(shown.protocol()) || shown.has(DtlsRule.FINGERPRINT)
              ? webRtc
              : AttributeSet.NONE,
          lines);
    }
    return stored(lines);
  }

  /**
   * Returns what refused WebRTC sections say where no section is in use; {@code offered} is null in
   * an offer.
   */
  public static List<Feature> lend(Session local, @Nullable Transport offered) {
    for (MediaStream stream : local.streams()) {
      Transport end = stream.transport();
      if (end != null && end.has(IceRule.UFRAG) && end.has(DtlsRule.FINGERPRINT)) {
        return Stream.concat(
                Stream.of(IceRule.UFRAG, IceRule.PASSWORD, DtlsRule.FINGERPRINT)
                    .flatMap(row -> end.all(row).stream()),
                Stream.of(ConnectionRule.firstRole(offered)))
            .toList();
      }
    }
    return List.of();
  }

  /** Reports what a section of a received answer does wrong. */
  public static void check(Received received, Violations violations) {
    for (int due = due(received.offered()) | due(received.answered()); due != 0; due &= due - 1) {
      next(due).check(received, violations);
    }
  }

  /**
   * Returns whether an end is a WebRTC endpoint's, which will refuse much that others let pass (RFC
   * 8829 section 5.1).
   */
  public static boolean isWebRtc(Transport end) {
    return end.has(IceRule.UFRAG)
        && end.has(DtlsRule.FINGERPRINT)
        && end.has(BundleRule.MID)
        && (end.isRtp()
            ? end.protocol().toUpperCase(Locale.ROOT).endsWith("SAVPF") && end.has(RtcpRule.MUX)
            : Protocols.isDataChannel(end.protocol()));
  }

  /**
   * Returns whether a session-level attribute of the local description is written with each stream
   * instead.
   */
  private static boolean staysWithStreams(KnownAttribute row) {
    return row.is(Trait.HOISTED) || (row.is(Trait.BUNDLE_TRANSPORT) && row.is(Trait.INHERITED));
  }

  /** Returns whether a feature of the local description may go into an offer or answer as it is. */
  public static boolean isCarriedOver(AttributeSet features, int index) {
    KnownAttribute row = features.row(index);
    if (row != null) {
      // The formats have their own lines, so any that is left is an orphan or a repeat.
      return row != BundleRule.MID
          && row != Vocabulary.RTPMAP
          && row != Vocabulary.FMTP
          && !row.element().equals(Elements.RTCP_FB);
    }
    Feature feature = features.get(index);
    QName element = feature.element();
    if (element.equals(Elements.ATTRIBUTE)) {
      // A known attribute that is malformed would mislead.
      String name = feature.attributes().getOrDefault("name", "");
      KnownAttribute known = Vocabulary.named(name);
      return known == null
          ? MediaDirection.named(name) == null
          : GOVERNORS[known.index()] == 0 && !known.is(Trait.PER_FORMAT) && known != BundleRule.MID;
    }
    return element.equals(Elements.BANDWIDTH)
        || element.equals(Elements.TITLE)
        || AddressRule.governs(element);
  }

  /**
   * Returns whether both sides must have an attribute for it to take effect, as opposed to one that
   * only tells.
   */
  static boolean isNegotiated(KnownAttribute row) {
    return GOVERNORS[row.index()] != 0
        && !SourceRule.SOURCES.contains(row)
        && row != RtcpRule.PORT
        && row != MessagingRule.PATH
        && !ReferenceRule.ROWS.contains(row)
        && row != ContentRule.CONTENT;
  }

  private static int due(Transport end) {
    return ALWAYS | end.union(GOVERNORS);
  }

  /**
   * Between ends of unicast RTP/AVP that have no attribute with a rule, an answer only says where
   * we are.
   */
  private static int dueInAnswer(Transport end) {
    int due = end.union(GOVERNORS);
    return due == 0 && end.isPlainRtp() ? ADDRESS : due | ALWAYS;
  }

  private static Rule next(int due) {
    return RULES[Integer.numberOfTrailingZeros(due)];
  }

  private static List<Feature> stored(List<Feature> lines) {
    lines.replaceAll(AttributeFeatures::stored);
    return lines;
  }
}
