package org.sdpng.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.sdp.Codec;
import org.sdpng.text.Words;
import org.sdpng.view.ResolvedAlternative;
import org.sdpng.view.ResolvedDefinition;
import org.sdpng.vocabulary.CodecPackage;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.FieldType;
import org.sdpng.vocabulary.FormatParameters;
import org.sdpng.vocabulary.Secrets;
import org.sdpng.vocabulary.StaticPayloadType;
import org.sdpng.vocabulary.Vocabulary;

/**
 * One format, as an {@code m=} line would list it.
 *
 * @param id its payload type or its name; "" if the document leaves that open
 */
record ListedFormat(String id, List<Feature> features, CodecPackage names) {
  /** Returns an alternative's format, or null if it has none. */
  static @Nullable ListedFormat of(ResolvedAlternative alternative) {
    ResolvedDefinition format = alternative.format();
    String id = Objects.toString(alternative.number(), "");
    if (format == null) {
      return id.isEmpty() ? null : new ListedFormat(id, List.of(), CodecPackage.OTHER);
    }
    ListedFormat listed =
        new ListedFormat(id, format.features(), CodecPackage.of(format.element()));
    return format.element().equals(Elements.FORMAT)
        ? new ListedFormat(listed.text(Elements.FMT), listed.features, listed.names)
        : listed;
  }

  /** Returns whether SDP needs more choices made than the document makes. */
  boolean isOpen() {
    boolean named = !text(names.encoding()).isEmpty();
    boolean assigned =
        text(Elements.FMT).isEmpty() && StaticPayloadType.of(Words.number(id, 127)).isPresent();
    return id.isEmpty()
        || (named ? !FieldType.NUMBER.accepts(text(names.sampling())) : assigned)
        || features.stream()
            .anyMatch(feature -> isExpanded(feature) && feature.value().tokens().size() > 1);
  }

  /** Returns whether each token of a feature is a format of its own. */
  boolean isExpanded(Feature feature) {
    QName element = feature.element();
    return names.identifies(element)
        || element.equals(Elements.FMT)
        || element.equals(Elements.FMTP);
  }

  /** Returns its parameters as SDP spells them, keys and all. */
  List<String> parameters() {
    return features.stream()
        .filter(
            feature ->
                feature.element().equals(Elements.FMTP)
                    && !(feature.value() instanceof Value.Range))
        .map(
            feature ->
                FormatParameters.write(
                    feature, feature.value().tokens().isEmpty() ? null : feature.value().text()))
        .toList();
  }

  /** Returns a parameter without its secrets, and with its name in lower case. */
  static Summary.Detail shown(String parameter) {
    String[] parts =
        Secrets.value(Vocabulary.FMTP.name(), "* " + parameter)
            .replaceFirst("^\\* ", "")
            .split("=", 2);
    return Summary.Detail.of(
        Words.trim(parts[0]).toLowerCase(Locale.ROOT),
        parts.length > 1 ? Words.trim(parts[1]) : "");
  }

  /** Returns its codec, without the parameters; or null if nothing says what it is. */
  @Nullable Codec codec() {
    String rate = text(names.sampling());
    int channels = Words.number(text(names.channels()), 65535);
    return text(names.encoding()).isEmpty() || !FieldType.NUMBER.accepts(rate)
        ? null
        : new Codec(
            Words.number(id, 127),
            text(names.encoding()),
            Long.parseLong(rate),
            channels < 0 ? 1 : channels,
            Map.of());
  }

  private String text(QName element) {
    return features.stream()
        .filter(feature -> feature.element().equals(element))
        .map(feature -> feature.value().text())
        .findFirst()
        .orElse("");
  }
}
