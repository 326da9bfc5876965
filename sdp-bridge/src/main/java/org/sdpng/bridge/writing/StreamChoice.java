package org.sdpng.bridge.writing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.bridge.layout.StreamLayout;
import org.sdpng.model.Feature;
import org.sdpng.model.Namespace;
import org.sdpng.model.Status;
import org.sdpng.text.Printable;
import org.sdpng.text.Words;
import org.sdpng.view.ResolvedAlternative;
import org.sdpng.view.ResolvedDefinition;
import org.sdpng.view.ResolvedStream;
import org.sdpng.vocabulary.CodecPackage;
import org.sdpng.vocabulary.Elements;

/**
 * Picks what one {@code m=} section can hold of a stream: the first transport in use, and the
 * formats of the alternatives on it.
 */
final class StreamChoice {
  final List<StreamFormat> formats;
  final boolean disabled;
  final @Nullable String status;
  @Nullable StreamTransport transport;
  @Nullable String media;

  private final ResolvedStream stream;
  private final @Nullable StreamLayout layout;
  private final Losses losses;
  private final Limits limits;

  /** The transports other than the first. */
  private final Map<ResolvedDefinition, StreamTransport> transports = new HashMap<>(0);

  /** The definition of the transport, which nearly every alternative has too. */
  private @Nullable ResolvedDefinition joined;

  StreamChoice(ResolvedStream stream, @Nullable StreamLayout layout, Losses losses, Limits limits) {
    this.stream = stream;
    this.layout = layout;
    this.losses = losses;
    this.limits = limits;
    formats = new ArrayList<>(stream.alternatives().size());
    media = stream.media();
    ResolvedAlternative first = null;
    for (ResolvedAlternative alternative : stream.alternatives()) {
      first = first == null && !alternative.isOff() ? alternative : first;
    }
    disabled = first == null || ResolvedStream.isOff(stream.status());
    status = first != null ? stream.status(first) : stream.status();
    if (!stream.attributes().isEmpty()) {
      losses.attributes(stream.attributes(), label(), "endpoint");
    }
    for (ResolvedAlternative alternative : stream.alternatives()) {
      if (first == null || !alternative.isOff()) {
        take(alternative);
      } else if (Status.AVAILABLE.equals(alternative.status())) {
        losses.leftOut(labelOf(alternative) + ", which is available but not in use,");
      }
    }
  }

  /** Returns what a message calls the stream. */
  String label() {
    return stream.name() == null
        ? "a component"
        : "the component " + Printable.quote(stream.name());
  }

  private void take(ResolvedAlternative alternative) {
    ResolvedDefinition place = alternative.transport();
    ResolvedDefinition format = alternative.format();
    for (int i = 0; i < alternative.parts().size(); i++) {
      ResolvedDefinition part = alternative.parts().get(i);
      if (part != place && part != format) {
        losses.leftOut(
            Printable.quote(Elements.display(part.element())) + " in " + labelOf(alternative));
      }
      losses.attributes(part.attributes(), "an alternative's element", "endpoint");
    }
    losses.attributes(alternative.attributes(), "an alternative", "endpoint");
    if (place != null && !joins(place, alternative)) {
      return;
    }
    String payloadType = payloadType(alternative.payloadType());
    if (format != null || payloadType != null) {
      addFormats(
          format != null
              ? format
              : ResolvedDefinition.inline(CodecPackage.OTHER.codec(), List.of()),
          payloadType,
          alternative);
    }
  }

  private void addFormats(
      ResolvedDefinition format, @Nullable String payloadType, ResolvedAlternative alternative) {
    if (media == null
        && (Namespace.AUDIO.has(format.element()) || Namespace.VIDEO.has(format.element()))) {
      media = Namespace.AUDIO.has(format.element()) ? "audio" : "video";
    }
    losses.count(format.features().size(), 0);
    FormatExpansion expansion =
        new FormatExpansion(
            format, layout == null ? null : layout.key(alternative), losses, limits);
    int before = formats.size();
    if (format.element().equals(Elements.FORMAT)) {
      expansion.addNamed(formats);
    } else {
      expansion.addCodecs(payloadType, formats);
    }
    if (formats.size() == before) {
      losses.leftOut(labelOf(alternative) + ", which names no encoding or format,");
    }
  }

  private boolean joins(ResolvedDefinition place, ResolvedAlternative alternative) {
    if (place == joined) {
      return true;
    }
    if (transport == null) {
      transport = read(place);
      joined = place;
      return true;
    }
    boolean known = transports.containsKey(place);
    StreamTransport other = transports.computeIfAbsent(place, this::read);
    String advice =
        transport.sharesPort(other)
            ? "; --capneg on convert, offer or migrate writes it as a potential configuration"
            : "";
    if (!transport.isSamePlace(other)) {
      losses.report(
          "an m= line has one transport, so "
              + labelOf(alternative)
              + ", which is on another, is left out"
              + advice);
      return false;
    }
    if (!known && !transport.others.equals(other.others)) {
      losses.report(
          "an m= line has one transport, so the further features of the transport of "
              + labelOf(alternative)
              + " are left out"
              + advice);
    }
    return true;
  }

  private StreamTransport read(ResolvedDefinition place) {
    losses.count(place.features().size() / 2, 0);
    return new StreamTransport(place);
  }

  private @Nullable String payloadType(@Nullable Feature feature) {
    String token = feature == null ? null : losses.token(feature);
    int number = token == null ? 0 : Words.number(token, 127);
    if (number < 0) {
      throw new SdpngException(
          "invalid-value", "rtp:pt in " + label() + " must be a number from 0 to 127");
    }
    return token == null || token.length() == 1 || token.charAt(0) != '0'
        ? token
        : Integer.toString(number);
  }

  private String labelOf(ResolvedAlternative alternative) {
    return alternative.name() == null
        ? "an alternative of " + label()
        : "the alternative " + Printable.quote(alternative.name());
  }
}
