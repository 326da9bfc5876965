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
  private static final List<String> ABSENT = List.of("");

  private final String key;
  private final Losses losses;
  private final Limits limits;
  private final CodecPackage names;
  private final List<Feature> others = new ArrayList<>(0);
  private List<String> encodings = ABSENT;
  private List<String> rates = ABSENT;
  private List<String> channels = ABSENT;
  private List<String> formatNames = List.of();
  private List<StringBuilder> parameterLists = List.of(new StringBuilder());

  FormatExpansion(ResolvedDefinition format, String key, Losses losses, Limits limits) {
    this.key = key;
    this.losses = losses;
    this.limits = limits;
    names = CodecPackage.of(format.element());
    for (Feature feature : format.features()) {
      QName element = feature.element();
      if (element.equals(Elements.FMTP)) {
        addParameter(feature);
      } else if (element.equals(names.encoding())) {
        encodings = feature.value().tokens().isEmpty() ? ABSENT : feature.value().tokens();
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

  /** Returns the formats of an {@code sdp:format}, which names them itself. */
  List<StreamFormat> named() {
    limits.check(Limit.EXPANSION, formatNames.size());
    if (parameterLists.size() > 1) {
      losses.report(
          "a format that is not RTP has one a=fmtp line, so only the first token of each parameter"
              + " is written");
    }
    List<StreamFormat> formats = new ArrayList<>(1);
    for (String name : formatNames) {
      StreamFormat format =
          new StreamFormat(key, "", parameterLists.get(0).toString(), null, others);
      format.name = name;
      formats.add(format);
    }
    return formats;
  }

  /**
   * Returns the formats of a codec. The payload type goes to the one that it is assigned to, or
   * else to the first.
   */
  List<StreamFormat> codecs(@Nullable String payloadType) {
    limits.check(
        Limit.EXPANSION,
        (long)
            Math.min(
                (double) encodings.size() * rates.size() * channels.size() * parameterLists.size(),
                Long.MAX_VALUE));
    List<StreamFormat> formats = new ArrayList<>(1);
    for (String encoding : encodings) {
      for (String rate : rates) {
        for (String count : channels) {
          for (StringBuilder parameters : parameterLists) {
            losses.count(1, parameters.length() / 2);
            formats.add(codec(encoding, rate, count, parameters.toString(), payloadType));
          }
        }
      }
    }
    StreamFormat owner = formats.get(0);
    for (int i = formats.size() - 1; i >= 0; i--) {
      owner = formats.get(i).isStatic(payloadType) ? formats.get(i) : owner;
    }
    owner.name = payloadType;
    return owner.rtpmap.isEmpty() ? payloadType == null ? List.of() : List.of(owner) : formats;
  }

  private StreamFormat codec(
      String encoding, String rate, String count, String parameters, @Nullable String payloadType) {
    if (encoding.isEmpty()) {
      return new StreamFormat(key, "", parameters, null, others);
    }
    if (encoding.indexOf('/') >= 0) {
      throw new SdpngException(
          "invalid-value",
          "the encoding "
              + Printable.quote(encoding)
              + " cannot have '/'; state the rate in sampling");
    }
    StaticPayloadType assigned = null;
    for (StaticPayloadType candidate : StaticPayloadType.named(encoding)) {
      boolean fits =
          (rate.isEmpty() || rate.equals(Integer.toString(candidate.clockRate())))
              && (count.isEmpty()
                  ? candidate.channels() == 1
                  : count.equals(Integer.toString(candidate.channels())));
      if (fits && (assigned == null || Integer.toString(candidate.number()).equals(payloadType))) {
        assigned = candidate;
      }
    }
    String clock =
        !rate.isEmpty()
            ? rate
            : assigned != null ? Integer.toString(assigned.clockRate()) : usualRate(encoding);
    boolean counted = !count.isEmpty() && !names.implies(count);
    return new StreamFormat(
        key,
        counted ? encoding + "/" + clock + "/" + count : encoding + "/" + clock,
        parameters,
        assigned,
        others);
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

  private List<String> numbers(Feature feature) {
    if (feature.value() instanceof Value.Token token && Words.isDigits(token.text())) {
      return token.tokens();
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
    return numbers.isEmpty() ? ABSENT : numbers;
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
    List<String> tokens = feature.value().tokens();
    if (tokens.size() <= 1) {
      String parameter = FormatParameters.write(feature, tokens.isEmpty() ? null : tokens.get(0));
      for (StringBuilder list : parameterLists) {
        append(list, parameter);
      }
      return;
    }
    limits.check(Limit.EXPANSION, (long) parameterLists.size() * tokens.size());
    List<StringBuilder> longer = new ArrayList<>();
    for (StringBuilder list : parameterLists) {
      for (String token : tokens) {
        losses.count(0, list.length());
        longer.add(append(new StringBuilder(list), FormatParameters.write(feature, token)));
      }
    }
    parameterLists = longer;
  }

  private StringBuilder append(StringBuilder list, String parameter) {
    losses.count(0, parameter.length());
    return list.append(list.length() == 0 || parameter.isEmpty() ? "" : ";").append(parameter);
  }
}
