package org.sdpng.negotiation.offeranswer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.internal.Findings;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.matching.ChoiceIndex;
import org.sdpng.negotiation.matching.Matcher;
import org.sdpng.negotiation.matching.Purpose;
import org.sdpng.negotiation.matching.Settings;
import org.sdpng.negotiation.streams.Ceiling;
import org.sdpng.negotiation.streams.Endpoint;
import org.sdpng.negotiation.streams.Header;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.negotiation.streams.Session;
import org.sdpng.vocabulary.Elements;

/**
 * An endpoint's own description, prepared once for any number of offers and answers. Immutable and
 * thread-safe.
 */
public final class Local {
  private static final Feature NO_ADDRESS = Feature.of(Elements.ADDRESS, "0.0.0.0");

  final Session session;
  final Settings settings;
  final Matcher matcher;
  final Header header;
  final List<Ceiling> ceilings;
  final List<Diagnostic> warnings;

  /** An address of ours, for the streams that have none because they are refused. */
  final Feature address;

  /** What marks the elements that we add to a session (draft section 5.3). */
  final String endpointName;

  private final Map<String, List<MediaStream>> byMedia = new HashMap<>();
  private final List<ChoiceIndex> indexes = new ArrayList<>();
  private final Map<Choice, Integer> ranks = new IdentityHashMap<>();
  private final Map<Integer, Endpoint> anchors = new HashMap<>();
  private final boolean bundlesAll;

  /** Prepares a description. */
  public Local(Description description, Settings settings) {
    this.session = Session.local(description, settings);
    this.settings = settings;
    this.matcher = new Matcher(Purpose.ANSWER, false, settings.limits());
    for (List<String> mids : session.bundles()) {
      for (String mid : mids) {
        MediaStream member = session.stream(mid);
        Endpoint endpoint = member == null || !member.isLive() ? null : member.endpoint();
        if (member != null && endpoint != null && endpoint.port() > 0) {
          anchors.putIfAbsent(member.bundle(), endpoint);
        }
      }
    }
    for (MediaStream stream : session.streams()) {
      indexes.add(new ChoiceIndex(stream.choices(), matcher));
      stream.choices().forEach(choice -> ranks.put(choice, ranks.size()));
      if (!isOff(stream)) {
        byMedia.computeIfAbsent(stream.media(), unused -> new ArrayList<>()).add(stream);
      }
    }
    this.bundlesAll = session.bundles().contains(List.<String>of());
    this.address = firstAddress(session);
    this.header = session.header().completed(description, address.value().text());
    this.endpointName = endpointName(description, header);
    Findings findings = new Findings(settings.limits(), false);
    this.ceilings = Ceiling.of(description, "the local description", findings);
    this.warnings = findings.list();
  }

  /** Returns the description. */
  public Description description() {
    return session.description();
  }

  /** Returns the rules and limits. */
  public Settings settings() {
    return settings;
  }

  /** Returns the components of a media type that are not switched off. */
  List<MediaStream> streams(String media) {
    return byMedia.getOrDefault(media, List.of());
  }

  /** Returns the first end in a component's bundle that has a port, or null. */
  @Nullable Endpoint anchor(MediaStream stream) {
    return anchors.get(stream.bundle());
  }

  /**
   * Returns whether a component is switched off, or is bundle-only in a bundle that has no port.
   */
  boolean isOff(MediaStream stream) {
    return stream.isUnused() || (stream.isBundleOnly() && anchor(stream) == null);
  }

  ChoiceIndex index(MediaStream stream) {
    return indexes.get(stream.position());
  }

  /** Returns a choice's place in the local order of preference. */
  int rank(Choice choice) {
    return ranks.getOrDefault(choice, 0);
  }

  /**
   * Returns whether a component may share a transport. A BUNDLE group with no members stands for
   * all.
   */
  boolean bundles(MediaStream stream) {
    return stream.bundle() >= 0 || bundlesAll;
  }

  /** Returns the first usable address of a session, as the origin of last resort. */
  static Feature firstAddress(Session session) {
    for (MediaStream stream : session.streams()) {
      Endpoint endpoint = stream.endpoint();
      if (endpoint != null && !endpoint.address().isEmpty() && !endpoint.isMulticast()) {
        return endpoint.all(Elements.ADDRESS).get(0);
      }
    }
    return session.features().stream()
        .filter(
            feature ->
                feature.element().equals(Elements.ADDRESS)
                    && feature.value() instanceof Value.Token)
        .findFirst()
        .orElse(NO_ADDRESS);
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
