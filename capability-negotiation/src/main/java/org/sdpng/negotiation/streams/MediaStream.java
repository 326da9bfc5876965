package org.sdpng.negotiation.streams;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Status;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.view.ResolvedDefinition;
import org.sdpng.view.ResolvedStream;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.MediaDirection;
import org.sdpng.vocabulary.Ports;
import org.sdpng.vocabulary.Protocols;
import org.sdpng.vocabulary.Vocabulary;

/**
 * A stream as offer/answer sees it: its choices, and the transports that they are on. Immutable and
 * thread-safe.
 */
public final class MediaStream {
  private static final KnownAttribute BUNDLE_ONLY = Vocabulary.row("bundle-only");

  private final ResolvedStream resolved;
  private final Place place;
  private final String media;
  private final List<Choice> choices;
  private final Map<ResolvedDefinition, Transport> byDefinition;
  private final List<Transport> transports;
  private final @Nullable Transport transport;

  /**
   * Where a stream stands in its session.
   *
   * @param position its position, from 0
   * @param mid its {@code mid}, or null
   * @param bundle the position of its BUNDLE group among the session's, or -1
   * @param original for retransmission in a stream of its own, the position of the stream that it
   *     repeats; else -1
   */
  record Place(int position, @Nullable String mid, int bundle, int original) {}

  MediaStream(
      ResolvedStream resolved,
      Place place,
      List<Choice> choices,
      Function<ResolvedDefinition, Transport> reader) {
    this.resolved = resolved;
    this.place = place;
    this.media = resolved.media() == null ? "" : resolved.media().toLowerCase(Locale.ROOT);
    this.choices = choices;
    List<Transport> all = new ArrayList<>(1);
    Map<ResolvedDefinition, Transport> others = Map.of();
    Transport chosen = null;
    boolean potential = false;
    for (Choice choice : choices) {
      ResolvedDefinition definition = choice.source().transport();
      if (definition == null
          || (!all.isEmpty()
              && (all.get(0).definition() == definition || others.containsKey(definition)))) {
        continue;
      }
      Transport own = reader.apply(definition);
      others = all.size() == 1 ? new HashMap<>() : others;
      if (!all.isEmpty()) {
        others.put(definition, own);
      }
      all.add(own);
      if (chosen == null
          || (chosen.port() < 0 && own.port() >= 0)
          || (potential && choice.source().configuration() == null)) {
        chosen = own;
        potential = choice.source().configuration() != null;
      }
    }
    this.transports = all;
    this.byDefinition = others;
    this.transport = chosen;
  }

  /** Returns this stream with only some of its choices. */
  public MediaStream narrowed(List<Choice> kept) {
    return kept.size() == choices.size()
        ? this
        : new MediaStream(resolved, place, kept, this::transport);
  }

  /** Returns the stream of the view. */
  public ResolvedStream resolved() {
    return resolved;
  }

  /** Returns its position in the description, from 0. */
  public int position() {
    return place.position();
  }

  /** Returns its name, or one made from its media type and position. */
  public String name() {
    String name = resolved.name();
    return name != null ? name : (media.isEmpty() ? "component" : media) + "-" + (position() + 1);
  }

  /** Returns its media type in lower case, or "". */
  public String media() {
    return media;
  }

  /** Returns its alternatives, those that are only available or potential included. */
  public List<Choice> choices() {
    return choices;
  }

  /**
   * Returns its choices in groups of which an answer can take only one, the most preferred first:
   * its potential configurations, or protocols that would share a port.
   */
  public List<List<Choice>> configurations() {
    if (transports.size() < 2 || !isOnOnePort()) {
      return List.of(choices);
    }
    Map<Object, List<Choice>> groups = new LinkedHashMap<>();
    for (Choice choice : choices) {
      Transport own = transport(choice);
      Object key = own == null ? "" : hasPotentialConfigurations() ? own : own.protocol();
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(choice);
    }
    return List.copyOf(groups.values());
  }

  /** Returns whether any of its choices comes from a line of RFC 5939. */
  public boolean hasPotentialConfigurations() {
    return !choices.isEmpty() && choices.get(0).source().configuration() != null;
  }

  /** Returns it without its potential configurations. */
  public MediaStream actual() {
    return hasPotentialConfigurations()
        ? narrowed(
            choices.stream().filter(choice -> choice.source().configuration() == null).toList())
        : this;
  }

  /** Returns whether all its transports have one address and port. */
  public boolean isOnOnePort() {
    for (Transport other : transports) {
      if (other.port() != transports.get(0).port()
          || !other.address().equals(transports.get(0).address())) {
        return false;
      }
    }
    return true;
  }

  /** Returns its {@code mid}, or null. */
  public @Nullable String mid() {
    return place.mid();
  }

  /** Returns the position of its BUNDLE group among the description's, or -1. */
  public int bundle() {
    return place.bundle();
  }

  /** Returns the position of the stream that it retransmits (RFC 4588 section 8.7), or -1. */
  public int original() {
    return place.original();
  }

  /** Returns its transports, in order. */
  public List<Transport> transports() {
    return transports;
  }

  /** Returns the transport that its {@code m=} line stands for, or null. */
  public @Nullable Transport transport() {
    return transport;
  }

  /** Returns the transport of one of its choices, or null if that has no standard one. */
  public @Nullable Transport transport(Choice choice) {
    ResolvedDefinition definition = choice.source().transport();
    return definition == null ? null : transport(definition);
  }

  private Transport transport(ResolvedDefinition definition) {
    Transport first = transports.get(0);
    return first.definition() == definition ? first : byDefinition.getOrDefault(definition, first);
  }

  /** Returns its direction. */
  public MediaDirection direction() {
    for (Choice choice : choices) {
      if (isLive(choice) && (choice.transport() == null || transport(choice) == transport)) {
        return direction(choice);
      }
    }
    return MediaDirection.of(resolved.status());
  }

  /** Returns the direction of one of its choices. */
  public MediaDirection direction(Choice choice) {
    return hasDirection()
        ? MediaDirection.of(resolved.status(choice.source()))
        : MediaDirection.SENDRECV;
  }

  /**
   * Data channels have no direction of their own (RFC 8841 section 10.1), and so cannot be held.
   */
  public boolean hasDirection() {
    return transport == null || transport.isRtp() || !Protocols.isDataChannel(transport.protocol());
  }

  /** Returns whether it has no port of its own, and can be used only within its bundle. */
  public boolean isBundleOnly() {
    return transport != null
        && transport.port() == 0
        && bundle() >= 0
        && transport.flag(BUNDLE_ONLY);
  }

  /**
   * Returns whether it is switched off, or has nothing in it. RTSP has no part in an exchange, so
   * it gives no port here.
   */
  public boolean isUnused() {
    return Status.UNUSED.equals(resolved.status())
        || choices.isEmpty()
        || (transport != null
            && transport.port() == 0
            && Ports.isDisabled(0, isBundleOnly(), false));
  }

  /** Returns whether it sets up a media session, if only one on hold. */
  public boolean isLive() {
    return !isUnused() && !Status.AVAILABLE.equals(resolved.status());
  }

  /** Returns whether one of its alternatives sets up a media session. */
  public boolean isLive(Choice choice) {
    return !Status.AVAILABLE.equals(resolved.status())
        && !Status.AVAILABLE.equals(choice.source().status());
  }

  /**
   * Returns whether one of its alternatives says where its media goes: by a port, or by an element
   * of another package (draft section 5.3).
   */
  public boolean isPlaced(Choice choice) {
    Transport end = transport(choice);
    return end != null ? end.port() >= 0 : choice.format() == null || choice.parts().size() > 1;
  }
}
