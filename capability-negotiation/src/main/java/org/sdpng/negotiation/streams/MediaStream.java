package org.sdpng.negotiation.streams;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Component;
import org.sdpng.model.Status;
import org.sdpng.negotiation.matching.Capability;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.MediaDirection;
import org.sdpng.vocabulary.Protocols;

/** A component as offer/answer sees it. Immutable and thread-safe. */
public final class MediaStream {
  private final Component component;
  private final int position;
  private final String media;
  private final List<Choice> choices;
  private final @Nullable String mid;
  private final int bundle;
  private final Map<Capability, Endpoint> endpoints = new IdentityHashMap<>(2);
  private final @Nullable Endpoint endpoint;

  MediaStream(
      Component component,
      int position,
      List<Choice> choices,
      @Nullable String mid,
      int bundle,
      @Nullable Endpoint firstOfBundle) {
    this.component = component;
    this.position = position;
    this.media = component.media() == null ? "" : component.media().toLowerCase(Locale.ROOT);
    this.choices = choices;
    this.mid = mid;
    this.bundle = bundle;
    Endpoint first = null;
    for (Choice choice : choices) {
      Capability transport = choice.transport();
      if (transport != null && !endpoints.containsKey(transport)) {
        Endpoint own = new Endpoint(transport, firstOfBundle);
        endpoints.put(transport, own);
        first = first == null || (first.port() < 0 && own.port() >= 0) ? own : first;
      }
    }
    this.endpoint = first;
  }

  /** Returns the component. */
  public Component component() {
    return component;
  }

  /** Returns its position in the description, from 0. */
  public int position() {
    return position;
  }

  /** Returns its name, or one made from its media type and position. */
  public String name() {
    String name = component.name();
    return name != null ? name : (media.isEmpty() ? "component" : media) + "-" + (position + 1);
  }

  /** Returns its media type in lower case, or "". */
  public String media() {
    return media;
  }

  /** Returns its alternatives, those that are only available included. */
  public List<Choice> choices() {
    return choices;
  }

  /** Returns its {@code mid}, or null. */
  public @Nullable String mid() {
    return mid;
  }

  /** Returns the position of its BUNDLE group among the description's, or -1. */
  public int bundle() {
    return bundle;
  }

  /** Returns the endpoint of its first alternative that has one, or null. */
  public @Nullable Endpoint endpoint() {
    return endpoint;
  }

  /** Returns the endpoint of one of its alternatives, or null if that has no standard transport. */
  public @Nullable Endpoint endpoint(Choice choice) {
    return choice.transport() == null ? null : endpoints.get(choice.transport());
  }

  /** Returns its direction. */
  public MediaDirection direction() {
    return direction(false);
  }

  /**
   * Returns its direction, on hold or not. Data channels have none of their own (RFC 8841 section
   * 10.1).
   */
  public MediaDirection direction(boolean hold) {
    if (endpoint != null && Protocols.isDataChannel(endpoint.protocol())) {
      return MediaDirection.SENDRECV;
    }
    return MediaDirection.of(
            component.status() != null || choices.isEmpty()
                ? component.status()
                : choices.get(0).source().status())
        .held(hold);
  }

  /** Returns whether it has no port of its own, and can be used only within its bundle. */
  public boolean isBundleOnly() {
    return endpoint != null
        && endpoint.port() == 0
        && bundle >= 0
        && endpoint.flag(Elements.BUNDLE_ONLY);
  }

  /** Returns whether it is switched off, or has nothing in it. */
  public boolean isUnused() {
    return Status.UNUSED.equals(component.status())
        || choices.isEmpty()
        || (endpoint != null && endpoint.port() == 0 && !isBundleOnly());
  }

  /** Returns whether it sets up a media session, if only one on hold. */
  public boolean isLive() {
    return !isUnused() && !Status.AVAILABLE.equals(component.status());
  }

  /** Returns whether one of its alternatives sets up a media session. */
  public boolean isLive(Choice choice) {
    return !Status.AVAILABLE.equals(component.status())
        && !Status.AVAILABLE.equals(choice.source().status());
  }
}
