package org.sdpng.negotiation.checking;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.media.AgreedEnd;
import org.sdpng.negotiation.media.AgreedStream;
import org.sdpng.negotiation.rules.ExtensionIds;
import org.sdpng.negotiation.rules.PreconditionRule;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.text.Printable;
import org.sdpng.text.Words;
import org.sdpng.view.Configuration;
import org.sdpng.view.Transport;

/**
 * An agreed stream, read from the two descriptions when it is asked.
 *
 * @param offered the offered stream, with only the configuration in use
 * @param leader the mid of the first stream of its bundle, or null
 * @param offerer the offerer's end
 * @param answerer the answerer's end
 * @param asOfferer whether the local end is the offerer's
 */
record SettledStream(
    MediaStream offered,
    boolean isAccepted,
    @Nullable String leader,
    SettledEnd offerer,
    SettledEnd answerer,
    boolean asOfferer)
    implements AgreedStream {
  static SettledStream refused(MediaStream offered) {
    SettledEnd none =
        new SettledEnd(SettledEnd.Stated.NOTHING, SettledEnd.Stated.NOTHING, true, null);
    return new SettledStream(offered, false, null, none, none, true);
  }

  static SettledStream accepted(
      MediaStream offered,
      @Nullable String leader,
      FormatCheck formats,
      SettledEnd.Stated offer,
      SettledEnd.Stated answer) {
    return new SettledStream(
        offered,
        true,
        leader,
        new SettledEnd(offer, answer, true, formats),
        new SettledEnd(answer, offer, false, formats),
        true);
  }

  SettledStream reversed() {
    return new SettledStream(offered, isAccepted, leader, offerer, answerer, !asOfferer);
  }

  @Override
  public String name() {
    return offered.name();
  }

  @Override
  public Optional<String> media() {
    return Optional.ofNullable(offered.resolved().media());
  }

  @Override
  public Optional<String> mid() {
    return Optional.ofNullable(offered.mid());
  }

  @Override
  public Optional<String> protocol() {
    return Optional.ofNullable(answerer.own().end()).map(Transport::protocol);
  }

  @Override
  public AgreedEnd local() {
    return asOfferer ? offerer : answerer;
  }

  @Override
  public AgreedEnd remote() {
    return asOfferer ? answerer : offerer;
  }

  @Override
  public boolean isRtcpMuxed() {
    return offerer.isMuxed();
  }

  @Override
  public boolean usesIce() {
    return offerer.usesIce();
  }

  @Override
  public Optional<String> bundle() {
    return Optional.ofNullable(leader);
  }

  @Override
  public Map<Integer, String> headerExtensions() {
    Set<String> known = ExtensionIds.uris(offerer.own().end());
    Map<Integer, String> extensions = new TreeMap<>();
    ExtensionIds.of(answerer.own().end())
        .forEach((identity, id) -> extensions.put(id, Words.first(identity)));
    extensions.values().retainAll(known);
    return Collections.unmodifiableMap(extensions);
  }

  @Override
  public Preconditions preconditions() {
    Transport offer = offerer.own().end();
    Transport answer = answerer.own().end();
    Boolean met = offer == null || answer == null ? null : PreconditionRule.areMet(offer, answer);
    return met == null ? Preconditions.NONE : met ? Preconditions.MET : Preconditions.UNMET;
  }

  @Override
  public OptionalInt configuration() {
    Configuration taken = isAccepted ? offered.choices().get(0).source().configuration() : null;
    return taken == null ? OptionalInt.empty() : OptionalInt.of(taken.number());
  }

  @Override
  public String toString() {
    return Printable.of(
        name()
            + (isAccepted
                ? " over "
                    + protocol().orElse("another transport")
                    + ": local "
                    + local()
                    + ", remote "
                    + remote()
                : ": refused"));
  }
}
