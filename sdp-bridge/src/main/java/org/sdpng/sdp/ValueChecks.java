package org.sdpng.sdp;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sdpng.internal.Findings;
import org.sdpng.model.Feature;
import org.sdpng.sdp.attribute.Attribute;
import org.sdpng.sdp.attribute.AttributeCapability;
import org.sdpng.sdp.attribute.AttributeType;
import org.sdpng.sdp.attribute.Attributes;
import org.sdpng.sdp.attribute.Candidate;
import org.sdpng.sdp.attribute.CapabilityConfiguration;
import org.sdpng.sdp.attribute.ExtMap;
import org.sdpng.sdp.attribute.FileRange;
import org.sdpng.sdp.attribute.Rtcp;
import org.sdpng.text.Words;
import org.sdpng.view.CapabilityLines;
import org.sdpng.vocabulary.CryptoLine;
import org.sdpng.vocabulary.FieldRole;
import org.sdpng.vocabulary.FieldType;
import org.sdpng.vocabulary.Fingerprints;
import org.sdpng.vocabulary.IpAddress;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.Vocabulary;

/** Each attribute's own grammar and ranges. No message quotes a value, which might be a key. */
final class ValueChecks extends Checks {
  private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z\\d+.-]*+:");
  private static final Set<String> DERIVED_CANDIDATES = Set.of("srflx", "prflx", "relay");

  private final Edition edition;

  ValueChecks(SessionDescription session, Edition edition, Findings findings) {
    super(session, findings);
    this.edition = edition;
  }

  @Override
  void run() {
    for (int line = 0; line < text.count(); line++) {
      // The parser has reported each line that is empty.
      String advice =
          text.type(line) != 'a' || text.value(line).isEmpty()
              ? null
              : advice(session.attributeAt(line), true);
      if (advice != null) {
        broken("malformed-attribute", "this attribute is malformed; " + advice, line);
      }
    }
  }

  private @Nullable String advice(Attribute attribute, boolean outermost) {
    KnownAttribute row = Vocabulary.named(attribute.name());
    String value = attribute.value().orElse("");
    if (!isToken(attribute.name())) {
      return "write a=<name> or a=<name>:<value>, with no spaces or separators in the name";
    }
    if (row != null && row.read(value) == null) {
      return "write " + row.form();
    }
    if (attribute.value().isPresent() && value.isEmpty()) {
      return "give it a value, or remove the colon";
    }
    if (attribute.value().isPresent() && Direction.named(attribute.name()) != null) {
      return "a direction has no value, so remove it";
    }
    Feature feature = row == null ? null : feature(row, Words.trim(value));
    if (row == null || feature == null) {
      return null;
    }
    String problem = mayBeZero(row) ? null : row.problem(feature);
    if (problem == null && outermost) {
      problem = inner(row, feature);
    }
    return problem != null ? problem : acrossFields(attribute, feature);
  }

  private static @Nullable Feature feature(KnownAttribute row, String value) {
    String own =
        row.is(Trait.PER_FORMAT) ? Words.trim(value.substring(Words.first(value).length())) : value;
    return row.feature(own, row.is(Trait.ANY_CASE));
  }

  /** Only RFC 8866 gives times and rates a grammar that forbids zero. */
  private boolean mayBeZero(KnownAttribute row) {
    return edition != Edition.RFC_8866
        && row.grammar().fields().stream().anyMatch(field -> field.type() == FieldType.DECIMAL);
  }

  /** An attribute capability is held to the rules of the attribute that it offers. */
  private @Nullable String inner(KnownAttribute row, Feature feature) {
    for (Map.Entry<String, String> field : feature.attributes().entrySet()) {
      if (row.role(field.getKey()) == FieldRole.ATTRIBUTE) {
        String advice = advice(Section.attribute(field.getValue()), false);
        return advice == null ? null : "for the attribute in it, " + advice;
      }
    }
    return null;
  }

  private static @Nullable String acrossFields(Attribute attribute, Feature feature) {
    return Attributes.CANDIDATE
        .read(attribute)
        .map(ValueChecks::candidate)
        .or(() -> Attributes.REMOTE_CANDIDATES.read(attribute).map(ValueChecks::remoteCandidates))
        .or(
            () ->
                Attributes.FINGERPRINT.read(attribute).map(unused -> Fingerprints.problem(feature)))
        .or(() -> Attributes.CRYPTO.read(attribute).map(unused -> keys(CryptoLine.of(feature))))
        .or(() -> Attributes.EXTMAP.read(attribute).map(ValueChecks::extension))
        .or(() -> Attributes.RTCP.read(attribute).map(ValueChecks::rtcp))
        .or(() -> Attributes.FILE_RANGE.read(attribute).map(ValueChecks::fileRange))
        .or(() -> Attributes.ACAP.read(attribute).map(ValueChecks::capability))
        .or(() -> Attributes.ACFG.read(attribute).map(ValueChecks::choice))
        .or(
            () ->
                unread(
                    Attributes.PCFG, attribute, "1 t=1|2 a=1,[2]|3, with each list at most once"))
        .or(() -> unread(Attributes.ACFG, attribute, "1 t=1 a=1,[2], with each list at most once"))
        .or(() -> unread(Attributes.FILE_RANGE, attribute, "<start>-<stop>, with * for the end"))
        .or(
            () ->
                unread(
                    Attributes.FILE_SELECTOR,
                    attribute,
                    "name:\"<name>\" type:<type>/<subtype> size:<bytes> hash:sha-1:<digest>, or"
                        + " some of them"))
        .or(
            () ->
                unread(
                    Attributes.FILE_DATE,
                    attribute,
                    "creation:\"<date>\", or the same with modification or read"))
        .orElse(null);
  }

  /** Some types take a field further apart than the vocabulary's grammar does. */
  private static Optional<String> unread(AttributeType<?> type, Attribute attribute, String form) {
    return attribute.name().equals(type.name()) && type.read(attribute).isEmpty()
        ? Optional.of("write a=" + type.name() + ":" + form)
        : Optional.empty();
  }

  /** RFC 8839 section 5.1. A name is allowed for the address, since browsers hide theirs so. */
  private static @Nullable String candidate(Candidate candidate) {
    String type = candidate.type().toLowerCase(Locale.ROOT);
    boolean address = candidate.relatedAddress().isPresent();
    boolean port = candidate.relatedPort().isPresent();
    if (!isAddress(candidate.address()) || !isAddress(candidate.relatedAddress().orElse("::"))) {
      return "its address must be an IP address or a host name";
    }
    if (DERIVED_CANDIDATES.contains(type) && !(address && port)) {
      return "a candidate of type "
          + type
          + " needs raddr and rport; to keep them private, write raddr 0.0.0.0 rport 9";
    }
    if (type.equals("host") && (address || port)) {
      return "a host candidate has no raddr or rport, so remove them";
    }
    return Words.split(candidate.extensions().orElse("")).size() % 2 == 0
        ? null
        : "after its type stand pairs of a name and a value";
  }

  /** RFC 8839 section 5.2. */
  private static @Nullable String remoteCandidates(List<String> words) {
    boolean wellFormed = words.size() % 3 == 0;
    for (int i = 0; wellFormed && i < words.size(); i += 3) {
      wellFormed =
          Words.number(words.get(i), 256) > 0
              && isAddress(words.get(i + 1))
              && Words.number(words.get(i + 2), 65535) >= 0;
    }
    return wellFormed ? null : "write <component> <address> <port> for each candidate";
  }

  /** A suite that we do not know may have keys of another form (RFC 4568 section 9.1). */
  private static @Nullable String keys(CryptoLine line) {
    if (!line.suite().matches("\\w{1,40}")) {
      return "its suite must be a name such as AES_CM_128_HMAC_SHA1_80";
    }
    return CryptoLine.keyBytes(line.suite()) < 0 ? null : line.problem();
  }

  /** RFC 8285 section 5. */
  private static @Nullable String extension(ExtMap extension) {
    return SCHEME.matcher(extension.uri()).lookingAt()
        ? null
        : "name the extension by an absolute URI, such as urn:ietf:params:rtp-hdrext:toffset";
  }

  /** RFC 3605 section 2.1: the address is written as in a c= line. */
  private static @Nullable String rtcp(Rtcp rtcp) {
    String type = rtcp.addressType().orElse("");
    String address = rtcp.address().orElse("").split("/", 2)[0];
    if (!type.equals("IP4") && !type.equals("IP6")) {
      return null;
    }
    IpAddress literal = IpAddress.read(address);
    return (literal == null ? isAddress(address) : literal.six() == type.equals("IP6"))
        ? null
        : "its address must be an " + type + " address or a host name";
  }

  /** RFC 5939 section 3.4.1. */
  private static @Nullable String capability(AttributeCapability capability) {
    KnownAttribute held = Vocabulary.named(capability.attribute().name());
    return held != null
            && (CapabilityLines.POTENTIAL.contains(held) || held == CapabilityLines.ACFG)
        ? "a capability cannot hold " + held.line() + ", so give that a line of its own"
        : null;
  }

  /** RFC 5939 section 3.5.2. */
  private static @Nullable String choice(CapabilityConfiguration configuration) {
    return configuration.transports().size() > 1 || configuration.attributes().size() > 1
        ? "name only the alternative that was taken"
        : null;
  }

  /** RFC 5547 section 6. */
  private static @Nullable String fileRange(FileRange range) {
    boolean ordered = range.start() > 0 && range.stop().orElse(range.start()) >= range.start();
    return ordered
        ? null
        : "a file's bytes count from 1, and the range cannot stop before it starts";
  }
}
