package org.sdpng.negotiation.offeranswer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.internal.Findings;
import org.sdpng.internal.UniqueMap;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.Part;
import org.sdpng.model.Value;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.matching.ChoiceIndex;
import org.sdpng.negotiation.matching.Matcher;
import org.sdpng.negotiation.matching.Purpose;
import org.sdpng.negotiation.matching.Settings;
import org.sdpng.negotiation.rules.BundleRule;
import org.sdpng.negotiation.rules.Earlier;
import org.sdpng.negotiation.rules.IceRule;
import org.sdpng.negotiation.streams.AtMost;
import org.sdpng.negotiation.streams.Header;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.streams.Session;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.Vocabulary;

/**
 * An endpoint's own description, prepared once for any number of offers and answers. Immutable and
 * thread-safe.
 */
public final class Local {
  private static final Feature NO_ADDRESS = Feature.of(Elements.ADDRESS, "0.0.0.0");
  private static final KnownAttribute LABEL = Vocabulary.row("label");

  final Session session;
  final Settings settings;
  final Matcher matcher;
  final Header header;
  private final Part headerPart;
  final List<AtMost> constraints;
  final List<Diagnostic> warnings;

  /** An address of ours, for the streams that have none because they are refused. */
  final Feature address;

  /** What marks the elements that we add to a session (draft section 5.3). */
  final String endpointName;

  /** The components that have a label, by that. */
  final Map<String, MediaStream> labelled = new HashMap<>();

  private final BitSet inUse = new BitSet();
  private final Map<String, BitSet> byMedia = new HashMap<>();
  private final List<ChoiceIndex> indexes = new ArrayList<>();
  private final Map<Choice, Integer> ranks = new IdentityHashMap<>();
  private final Map<Integer, MediaStream> anchors = new HashMap<>();
  private final Map<String, Integer> socketNumbers = new HashMap<>();
  private final UniqueMap<Transport, Integer> sockets = new UniqueMap<>(4);
  private final Map<String, Transport> byIdentity = new HashMap<>();

  /** Prepares a description. */
  public Local(Description description, Settings settings) {
    this.session = Session.local(description, settings);
    this.settings = settings;
    this.matcher = new Matcher(Purpose.ANSWER, false, settings.limits());
    for (List<String> mids : session.bundles()) {
      for (String mid : mids) {
        MediaStream member = session.stream(mid);
        if (member != null
            && member.isLive()
            && member.transport() != null
            && member.transport().port() > 0) {
          anchors.putIfAbsent(member.bundle(), member);
        }
      }
    }
    session.streams().forEach(this::index);
    this.address = firstAddress(session);
    this.header = session.header().completed(description, address.value().text());
    this.headerPart = header.part();
    this.endpointName = endpointName(description, header);
    Findings findings = new Findings(settings.limits(), false);
    this.constraints = AtMost.of(description, "the local description", findings);
    this.warnings = findings.list();
  }

  private void index(MediaStream stream) {
    indexes.add(new ChoiceIndex(stream.choices(), matcher));
    stream.choices().forEach(choice -> ranks.put(choice, ranks.size()));
    if (stream.transport() != null && stream.transport().has(LABEL)) {
      labelled.putIfAbsent(stream.transport().text(LABEL), stream);
    }
    if (isOff(stream)) {
      return;
    }
    inUse.set(stream.position());
    byMedia.computeIfAbsent(stream.media(), unused -> new BitSet()).set(stream.position());
    for (Transport end : stream.transports()) {
      String socket = BundleRule.socket(end);
      if (socket != null) {
        sockets.put(end, socketNumbers.computeIfAbsent(socket, unused -> socketNumbers.size()));
      }
      if (BundleRule.allows(session, stream) && stream.transports().size() == 1) {
        byIdentity.putIfAbsent(identity(end), end);
      }
    }
  }

  /** Returns the description. */
  public Description description() {
    return session.description();
  }

  /** Returns the rules and limits. */
  public Settings settings() {
    return settings;
  }

  /** Returns a header as an info part. Mostly it is our own, unchanged. */
  Part part(Header written) {
    return written == header ? headerPart : written.part();
  }

  /** Returns a new set of the positions of the components that are not switched off. */
  BitSet inUse() {
    // Cloning would trim the original, which other threads read.
    return inUse.get(0, inUse.length());
  }

  /** Returns those of one media type. The set must not be changed. */
  BitSet positions(String media) {
    BitSet positions = byMedia.get(media);
    return positions != null ? positions : new BitSet(0);
  }

  /** Returns the first component of a component's bundle that has a port, or null. */
  @Nullable MediaStream anchor(MediaStream stream) {
    return anchors.get(stream.bundle());
  }

  /**
   * Returns the end whose address a component has. One with none of its own leans on its local
   * bundle.
   */
  Transport carrier(MediaStream stream, Transport own, boolean bundled) {
    MediaStream anchor =
        own.port() == 0 || (bundled && own.isPlaceholder()) ? anchor(stream) : null;
    return anchor == null || anchor == stream ? own : Objects.requireNonNull(anchor.transport());
  }

  /**
   * Returns the end that carries a running bundle, which stays the same when another stream comes
   * to lead it.
   */
  Transport carrier(Transport proposed, Earlier earlier) {
    Transport before = earlier.ours();
    return before == null || identity(before).equals(identity(proposed))
        ? proposed
        : byIdentity.getOrDefault(identity(before), proposed);
  }

  /** Returns the number of an end's socket, from 0, or null if it names none. */
  @Nullable Integer socket(Transport end) {
    return sockets.get(end);
  }

  int socketCount() {
    return socketNumbers.size();
  }

  /**
   * Returns whether a component is switched off, or is bundle-only in a bundle that has no port.
   */
  boolean isOff(MediaStream stream) {
    return stream.isUnused() || (stream.isBundleOnly() && anchor(stream) == null);
  }

  ChoiceIndex choices(MediaStream stream) {
    return indexes.get(stream.position());
  }

  /** Returns a choice's place in the local order of preference. */
  int rank(Choice choice) {
    return ranks.getOrDefault(choice, 0);
  }

  /** Returns the first usable address of a session, as the origin of last resort. */
  static Feature firstAddress(Session session) {
    for (MediaStream stream : session.streams()) {
      Transport end = stream.transport();
      if (end != null && !end.address().isEmpty() && !end.isMulticast()) {
        return end.addresses().get(0);
      }
    }
    return session.attributes().all(Elements.ADDRESS).stream()
        .filter(feature -> feature.value() instanceof Value.Token)
        .findFirst()
        .orElse(NO_ADDRESS);
  }

  private static String identity(Transport end) {
    return end.address() + " " + end.port() + " " + end.text(IceRule.UFRAG);
  }

  private static String endpointName(Description description, Header header) {
    for (Definition definition : description.definitions()) {
      if (definition.endpoint() != null) {
        return definition.endpoint();
      }
    }
    String user = header.origin().get(0);
    return user.equals("-") ? header.origin().get(1) : user;
  }
}
