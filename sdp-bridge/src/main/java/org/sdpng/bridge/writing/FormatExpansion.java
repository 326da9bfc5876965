package org.sdpng.bridge.writing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.text.Printable;
import org.sdpng.text.Words;
import org.sdpng.view.ResolvedDefinition;
import org.sdpng.vocabulary.CodecPackage;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.FormatParameters;
import org.sdpng.vocabulary.StaticPayloadType;

/** Turns one alternative's codec into formats: one for each combination of its token sets. */
final class FormatExpansion {
  private static final String[] ABSENT = {""};
  private static final StringBuilder[] NO_LISTS = {};

  private final @Nullable String key;
  private final Losses losses;
  private final Limits limits;
  private final CodecPackage names;
  private final List<Feature> others = new ArrayList<>(0);
  private String[] encodings = ABSENT;
  private String[] rates = ABSENT;
  private String[] channels = ABSENT;
  private List<String> formatNames = List.of();
  private StringBuilder[] parameterLists = NO_LISTS;

  FormatExpansion(ResolvedDefinition format, @Nullable String key, Losses losses, Limits limits) {
    this.key = key;
    this.losses = losses;
    this.limits = limits;
    names = CodecPackage.of(format.element());
    for (Feature feature : format.features()) {
      QName element = feature.element();
      if (element.equals(Elements.FMTP)) {
        addParameter(feature);
      } else if (element.equals(names.encoding())) {
        encodings =
            feature.value() instanceof Value.Token token
                ? new String[] {token.text()}
                : orAbsent(feature.value().tokens());
      } else if (element.equals(names.sampling())) {
        rates = numbers(feature);
      } else if (element.equals(names.channels())) {
        channels = numbers(feature);
      } else if (element.equals(Elements.FMT)) {
        formatNames = feature.value().tokens();
      } else {
        others.add(feature);
      }
    }
  }

  /** Adds the formats of an {@code sdp:format}, which names them itself. */
  void addNamed(List<StreamFormat> formats) {
    limits.check(Limit.EXPANSION, formatNames.size());
    if (parameterLists.length > 1) {
      losses.report(
          "a format that is not RTP has one a=fmtp line, so only the first token of each parameter"
              + " is written");
    }
    for (String name : formatNames) {
      StreamFormat format = new StreamFormat(key, "", parameters(0), () -> null, others);
      format.name = name;
      formats.add(format);
    }
  }

  /**
   * Adds the formats of a codec. The payload type goes to the one that it is assigned to, or else
   * to the first.
   */
  void addCodecs(@Nullable String payloadType, List<StreamFormat> formats) {
    int lists = Math.max(1, parameterLists.length);
    limits.check(
        Limit.EXPANSION,
        (long) ((double) encodings.length * rates.length * channels.length * lists));
    int first = formats.size();
    StreamFormat owner = null;
    for (String encoding : encodings) {
      for (String rate : rates) {
        for (String count : channels) {
          for (int list = 0; list < lists; list++) {
            StreamFormat format = codec(encoding, rate, count, parameters(list), payloadType);
            losses.count(1, format.parameters.length() / 2);
            formats.add(format);
            owner =
                owner == null || (!owner.isStatic(payloadType) && format.isStatic(payloadType))
                    ? format
                    : owner;
          }
        }
      }
    }
    Objects.requireNonNull(owner).name = payloadType;
    if (owner.rtpmap.isEmpty()) {
      // Only a payload type can say what such a format is.
      formats.subList(first, formats.size()).clear();
      if (payloadType != null) {
        formats.add(owner);
      }
    }
  }

  private String parameters(int list) {
    return parameterLists.length == 0 ? "" : parameterLists[list].toString();
  }

  private StreamFormat codec(
      String encoding, String rate, String count, String parameters, @Nullable String payloadType) {
    if (encoding.isEmpty()) {
      return new StreamFormat(key, "", parameters, () -> null, others);
    }
    if (encoding.indexOf('/') >= 0) {
      throw new SdpngException(
          "invalid-value",
          "the encoding "
              + Printable.quote(encoding)
              + " cannot have '/'; state the rate in sampling");
    }
    String clock = rate;
    if (rate.isEmpty()) {
      StaticPayloadType type = assigned(encoding, rate, count, payloadType);
      clock = type != null ? Integer.toString(type.clockRate()) : usualRate(encoding);
    }
    boolean counted = !count.isEmpty() && !names.implies(count);
    return new StreamFormat(
        key,
        counted ? encoding + "/" + clock + "/" + count : encoding + "/" + clock,
        parameters,
        () -> assigned(encoding, rate, count, payloadType),
        others);
  }

  private static @Nullable StaticPayloadType assigned(
      String encoding, String rate, String count, @Nullable String payloadType) {
    StaticPayloadType assigned = null;
    for (StaticPayloadType candidate : StaticPayloadType.named(encoding)) {
      boolean fits =
          (rate.isEmpty() || rate.equals(Integer.toString(candidate.clockRate())))
              && (count.isEmpty()
                  ? candidate.channels() == 1
                  : count.equals(Integer.toString(candidate.channels())));
      if (fits && (assigned == null || candidate.isNamedBy(payloadType))) {
        assigned = candidate;
      }
    }
    return assigned;
  }

  private String usualRate(String encoding) {
    if (names == CodecPackage.VIDEO) {
      return "90000";
    }
    String rate = encoding.equalsIgnoreCase("opus") ? "48000" : "8000";
    losses.report(
        "a=rtpmap needs a clock rate and "
            + Printable.quote(encoding)
            + " states none, so "
            + rate
            + " is written; state it in sampling");
    return rate;
  }

  private static String[] orAbsent(List<String> tokens) {
    return tokens.isEmpty() ? ABSENT : tokens.toArray(String[]::new);
  }

  private String[] numbers(Feature feature) {
    if (feature.value() instanceof Value.Token token && Words.isDigits(token.text())) {
      return new String[] {token.text()};
    }
    List<String> numbers = new ArrayList<>(feature.value().tokens());
    if (feature.value() instanceof Value.Range range) {
      String bound =
          Objects.requireNonNull(range.max() != null ? range.max() : range.min()).toPlainString();
      losses.report(
          "the range "
              + range.text()
              + " of "
              + Elements.display(feature.element())
              + " has no SDP form, so "
              + bound
              + " is written");
      numbers.add(bound);
    }
    if (numbers.removeIf(number -> !Words.isDigits(number))) {
      losses.leftOut(
          "a value of " + Elements.display(feature.element()) + " that is no whole number");
    }
    return orAbsent(numbers);
  }

  private void addParameter(Feature feature) {
    if (feature.value() instanceof Value.Range range) {
      losses.leftOut(
          "the range "
              + range.text()
              + " of the format parameter "
              + Printable.quote(Objects.toString(feature.attribute("name"), "")));
      return;
    }
    parameterLists =
        parameterLists.length == 0 ? new StringBuilder[] {new StringBuilder(128)} : parameterLists;
    if (!(feature.value() instanceof Value.TokenSet set) || set.tokens().size() < 2) {
      String token = feature.value().text();
      for (StringBuilder list : parameterLists) {
        append(list, feature, token.isEmpty() ? null : token);
      }
      return;
    }
    limits.check(Limit.EXPANSION, (long) parameterLists.length * set.tokens().size());
    List<StringBuilder> longer = new ArrayList<>();
    for (StringBuilder list : parameterLists) {
      for (String token : set.tokens()) {
        losses.count(0, list.length());
        longer.add(append(new StringBuilder(list), feature, token));
      }
    }
    parameterLists = longer.toArray(StringBuilder[]::new);
  }

  private StringBuilder append(StringBuilder list, Feature parameter, @Nullable String token) {
    int before = list.length();
    int start = before == 0 ? 0 : list.append(';').length();
    int length = FormatParameters.write(parameter, token, list).length() - start;
    losses.count(0, length);
    if (length == 0) {
      list.setLength(before);
    }
    return list;
  }
}
