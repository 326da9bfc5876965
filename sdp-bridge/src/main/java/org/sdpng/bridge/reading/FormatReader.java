package org.sdpng.bridge.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.text.Words;
import org.sdpng.view.Name;
import org.sdpng.view.ResolvedDefinition;
import org.sdpng.view.UniqueNames;
import org.sdpng.vocabulary.CodecPackage;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.FormatParameters;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.StaticPayloadType;
import org.sdpng.vocabulary.Vocabulary;

/** Gathers what a stream's attributes say of one of its formats, and makes the capability. */
final class FormatReader {
  final String format;

  /** The payload type, or -1 if the format is none. */
  final int payloadType;

  /** The name of its first alternative. */
  @Nullable Name alternative;

  private final CodecPackage names;
  private final List<Feature> others = new ArrayList<>();
  private String rtpmapText = "";
  private String parametersText = "";
  private @Nullable String slug;
  private @Nullable String @Nullable [] rtpmap;
  private List<Feature> parameters = List.of();
  private @Nullable ResolvedDefinition capability;

  FormatReader(String format, boolean rtp, CodecPackage names) {
    this.format = format;
    this.names = names;
    payloadType =
        rtp && (format.length() == 1 || format.charAt(0) != '0') ? Words.number(format, 127) : -1;
  }

  /**
   * Takes what follows the format in an attribute, unless that is malformed, a repeat, or has no
   * element.
   */
  boolean accept(KnownAttribute row, String value, boolean plain, Catalogue catalogue) {
    if (row == Vocabulary.RTPMAP || row == Vocabulary.FMTP) {
      return row == Vocabulary.RTPMAP ? acceptRtpmap(value) : acceptParameters(value, plain);
    }
    Feature feature = row.isStructured() ? catalogue.featureOfFormat(row, value) : null;
    return feature != null && others.add(feature);
  }

  /** Notes how the line that it has just taken is spelt. */
  void noteSpelling(KnownAttribute row, int line, SpellingNotes notes) {
    notes.ofFormat(line, row);
    if (row == Vocabulary.FMTP) {
      notes.parameters(line, format, parametersText, parameters);
    } else if (row == Vocabulary.RTPMAP && rtpmap != null && names.implies(rtpmap[2])) {
      notes.redundantChannels(line);
    }
  }

  /** Returns whether its payload type alone says what it is. */
  boolean impliesRtpmap() {
    return rtpmap == null && StaticPayloadType.of(payloadType).isPresent();
  }

  /** Returns a word for the format, to make names of. */
  String slug() {
    if (slug == null) {
      slug = makeSlug();
    }
    return slug;
  }

  private String makeSlug() {
    if (payloadType < 0) {
      return UniqueNames.slug(format, "format");
    }
    if (rtpmap != null) {
      return UniqueNames.slug(Objects.toString(rtpmap[0]), "codec");
    }
    StaticPayloadType known = StaticPayloadType.of(payloadType).orElse(null);
    return known != null ? UniqueNames.slug(known.encoding(), "codec") : "pt" + format;
  }

  ResolvedDefinition capability(Catalogue catalogue) {
    if (capability == null) {
      // Without rtpmap, the format itself says which it is.
      FormatReader first = catalogue.firstFormat(rtpmap == null ? format : rtpmapText, this);
      capability =
          first == this
              ? declare(catalogue)
              : first.isSameAs(this) ? first.capability(catalogue) : find(catalogue);
    }
    return capability;
  }

  private boolean isSameAs(FormatReader other) {
    return element().equals(other.element())
        && rtpmapText.equals(other.rtpmapText)
        && parametersText.equals(other.parametersText)
        && others.equals(other.others);
  }

  /** Returns the capability of a format that is not the first with its encoding. */
  private ResolvedDefinition find(Catalogue catalogue) {
    String key =
        element().getPrefix()
            + (rtpmap == null ? " " + format : "/" + rtpmapText)
            + "\n"
            + parametersText;
    ResolvedDefinition found = catalogue.find(key);
    if (found != null && !endsWithOthers(found.features())) {
      key += "\n" + others;
      found = catalogue.find(key);
    }
    return found != null ? found : catalogue.share(key, declare(catalogue));
  }

  private ResolvedDefinition declare(Catalogue catalogue) {
    List<Feature> features = features();
    catalogue.grow(features.size() + 1, 0);
    return ResolvedDefinition.capability(
        element(), catalogue.names.next(taken -> taken.claim(slug())), features);
  }

  private QName element() {
    return payloadType < 0 ? Elements.FORMAT : names.codec();
  }

  private boolean acceptRtpmap(String value) {
    if (payloadType < 0 || rtpmap != null) {
      return false;
    }
    rtpmap = Vocabulary.RTPMAP.grammar().read(value, false);
    rtpmapText = rtpmap == null ? "" : value;
    return rtpmap != null;
  }

  private boolean acceptParameters(String value, boolean plain) {
    if (!parameters.isEmpty()) {
      return false;
    }
    parameters = FormatParameters.read(value, plain);
    parametersText = parameters.isEmpty() ? "" : value;
    return !parameters.isEmpty();
  }

  private boolean endsWithOthers(List<Feature> features) {
    int first = features.size();
    while (first > 0 && Vocabulary.of(features.get(first - 1).element()) != null) {
      first--;
    }
    return features.subList(first, features.size()).equals(others);
  }

  private List<Feature> features() {
    List<Feature> features = new ArrayList<>(3 + parameters.size() + others.size());
    StaticPayloadType known =
        rtpmap != null ? null : StaticPayloadType.of(payloadType).orElse(null);
    if (payloadType < 0) {
      features.add(Feature.of(Elements.FMT, format));
    } else if (rtpmap != null) {
      names.addFeatures(
          Objects.toString(rtpmap[0]), Objects.toString(rtpmap[1]), rtpmap[2], features);
    } else if (known != null) {
      names.addFeatures(known, features);
    }
    for (int i = 0; i < parameters.size(); i++) {
      features.add(parameters.get(i));
    }
    for (int i = 0; i < others.size(); i++) {
      features.add(others.get(i));
    }
    return features;
  }
}
