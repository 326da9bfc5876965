package org.sdpng.negotiation.checking;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.media.AgreedCodec;
import org.sdpng.negotiation.media.AgreedEnd;
import org.sdpng.negotiation.media.IceCredentials;
import org.sdpng.negotiation.media.SrtpKey;
import org.sdpng.negotiation.rules.ConnectionRule;
import org.sdpng.negotiation.rules.DtlsRule;
import org.sdpng.negotiation.rules.IceRule;
import org.sdpng.negotiation.rules.Keying;
import org.sdpng.negotiation.rules.RtcpRule;
import org.sdpng.negotiation.rules.SdesRule;
import org.sdpng.text.Printable;
import org.sdpng.text.Words;
import org.sdpng.view.AttributeSet;
import org.sdpng.view.Transport;
import org.sdpng.vocabulary.AttributeFeatures;
import org.sdpng.vocabulary.CryptoLine;
import org.sdpng.vocabulary.FieldType;
import org.sdpng.vocabulary.IpAddress;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.MediaDirection;
import org.sdpng.vocabulary.Vocabulary;

/**
 * One end of an agreed stream, read from the two descriptions when it is asked.
 *
 * @param own what this side stated
 * @param other what the other side stated
 * @param offers whether this side made the offer
 * @param formats the common formats, or null if the stream is refused
 */
record SettledEnd(Stated own, Stated other, boolean offers, @Nullable FormatCheck formats)
    implements AgreedEnd {
  private static final KnownAttribute PTIME = Vocabulary.row("ptime");
  private static final KnownAttribute MAX_PTIME = Vocabulary.row("maxptime");
  private static final KnownAttribute LITE = Vocabulary.row("ice-lite");
  private static final int LONGEST_NUMBER = 20;

  /**
   * What one side stated.
   *
   * @param end its end of the stream, or null
   * @param carrier its end of the stream's bundle; without one, the same
   */
  record Stated(
      @Nullable Transport end,
      @Nullable Transport carrier,
      MediaDirection direction,
      AttributeSet session) {
    static final Stated NOTHING =
        new Stated(null, null, MediaDirection.INACTIVE, AttributeSet.NONE);
  }

  boolean usesIce() {
    return own.carrier() != null
        && other.carrier() != null
        && IceRule.isInUse(own.carrier(), other.carrier());
  }

  boolean isMuxed() {
    return own.end() != null
        && other.end() != null
        && own.end().isRtp()
        && RtcpRule.offersMux(own.end())
        && RtcpRule.offersMux(other.end());
  }

  @Override
  public Optional<String> address() {
    return carrier().map(Transport::address).filter(address -> !address.isEmpty());
  }

  @Override
  public OptionalInt port() {
    return own.carrier() == null || own.carrier().port() < 0
        ? OptionalInt.empty()
        : OptionalInt.of(own.carrier().port());
  }

  @Override
  public Optional<String> rtcpAddress() {
    return rtcpPort().isEmpty()
        ? Optional.empty()
        : rtcpLine().map(line -> line.attribute("address")).or(this::address);
  }

  @Override
  public OptionalInt rtcpPort() {
    if (own.end() == null || !own.end().isRtp() || port().isEmpty()) {
      return OptionalInt.empty();
    }
    int usual = port().getAsInt() + (isMuxed() ? 0 : 1);
    return OptionalInt.of(
        rtcpLine()
            .map(line -> Words.number(line.value().text(), 65535))
            .filter(port -> port >= 0)
            .orElse(usual));
  }

  private Optional<Feature> rtcpLine() {
    return isMuxed() ? Optional.empty() : carrier().map(end -> end.first(RtcpRule.PORT));
  }

  @Override
  public Optional<BigDecimal> ptime() {
    return decimal(PTIME);
  }

  @Override
  public Optional<BigDecimal> maxPtime() {
    return decimal(MAX_PTIME);
  }

  /** Some phones state it once for the whole session. */
  private Optional<BigDecimal> decimal(KnownAttribute row) {
    return Optional.ofNullable(own.end())
        .map(end -> end.first(row))
        .or(() -> Optional.ofNullable(own.session().first(row)))
        .map(line -> line.value().text())
        .filter(text -> text.length() <= LONGEST_NUMBER && FieldType.DECIMAL.accepts(text))
        .map(BigDecimal::new);
  }

  @Override
  public List<AgreedCodec> sends() {
    return formats == null || whySilent().isPresent()
        ? List.of()
        : offers ? formats.towardAnswerer() : formats.towardOfferer();
  }

  @Override
  public Optional<Reason> whySilent() {
    String mine = offers ? "offer" : "answer";
    String theirs = offers ? "answer" : "offer";
    Transport receiver = other.carrier();
    if (formats == null) {
      return Optional.of(Reason.of("not-in-use", "the stream is refused or switched off"));
    } else if (!own.direction().sends()) {
      return Optional.of(
          Reason.of("not-sending", "the " + mine + " is " + own.direction().attribute()));
    } else if (!other.direction().receives() && (receiver == null || !receiver.isMulticast())) {
      return Optional.of(
          Reason.of("not-receiving", "the " + theirs + " is " + other.direction().attribute()));
    } else if (formats.isEmpty()) {
      return Optional.of(Reason.of("no-common-format", "no format is common"));
    } else if (receiver != null && !usesIce() && IpAddress.isUnspecified(receiver.address())) {
      // RFC 3264 section 8.4
      return Optional.of(
          Reason.of(
              "no-address",
              "the "
                  + theirs
                  + "'s address is "
                  + receiver.address()
                  + (receiver.has(IceRule.UFRAG)
                      ? ", and ICE is not in use"
                      : ", which is the old way to hold")));
    }
    return Optional.empty();
  }

  @Override
  public Optional<Role> role() {
    if (own.carrier() == null || other.carrier() == null) {
      return Optional.empty();
    }
    String answered =
        offers
            ? ConnectionRule.answeredRole(own.carrier(), other.carrier())
            : ConnectionRule.answeredRole(other.carrier(), own.carrier());
    boolean active = answered.equals(ConnectionRule.ACTIVE);
    return active || answered.equals(ConnectionRule.PASSIVE)
        ? Optional.of(active != offers ? Role.ACTIVE : Role.PASSIVE)
        : Optional.empty();
  }

  @Override
  public Map<String, String> fingerprints() {
    Map<String, String> prints = new LinkedHashMap<>();
    for (Feature print :
        keyed(Keying.DTLS).map(end -> end.all(DtlsRule.FINGERPRINT)).orElse(List.of())) {
      prints.putIfAbsent(
          print.attributes().getOrDefault("hash", "").toLowerCase(Locale.ROOT),
          print.value().text());
    }
    return Collections.unmodifiableMap(prints);
  }

  @Override
  public Optional<SrtpKey> srtpKey() {
    return keyed(Keying.SDES)
        .map(
            end -> {
              CryptoLine answered =
                  CryptoLine.of(
                      Objects.requireNonNull(offers ? other.carrier() : end)
                          .all(SdesRule.CRYPTO)
                          .get(0));
              return offers ? SdesRule.offeredFor(end, answered) : answered;
            })
        .map(line -> new SrtpKey(line.suite(), line.keys(), line.parameters()));
  }

  private Optional<Transport> keyed(Keying way) {
    Transport theirs = other.carrier();
    return carrier()
        .filter(
            ours ->
                theirs != null
                    && way
                        == (offers ? Keying.between(ours, theirs) : Keying.between(theirs, ours)));
  }

  @Override
  public Optional<IceCredentials> iceCredentials() {
    return carrier()
        .filter(end -> usesIce())
        .map(
            end ->
                new IceCredentials(
                    end.text(IceRule.UFRAG), end.text(IceRule.PASSWORD), own.session().has(LITE)));
  }

  @Override
  public List<String> candidates() {
    return carrier().filter(end -> usesIce()).stream()
        .flatMap(end -> end.all(IceRule.CANDIDATE).stream())
        .flatMap(line -> Stream.ofNullable(AttributeFeatures.write(line)))
        .toList();
  }

  private Optional<Transport> carrier() {
    return Optional.ofNullable(own.carrier());
  }

  @Override
  public String toString() {
    return Printable.of(
        address().orElse("no address")
            + (port().isPresent() ? " port " + port().getAsInt() : "")
            + " sends "
            + whySilent()
                .map(reason -> "nothing, as " + reason.message())
                .orElseGet(() -> sends().toString()));
  }
}
