package org.sdpng.bridge;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Definition;
import org.sdpng.model.Feature;
import org.sdpng.text.Words;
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

  /** What follows the colon in the keys of its lines, once its first alternative has a name. */
  @Nullable String key;

  private final CodecPackage names;
  private final List<Feature> others = new ArrayList<>();
  private String rtpmapText = "";
  private String parametersText = "";
  private @Nullable String slug;
  private @Nullable String @Nullable [] rtpmap;
  private List<Feature> parameters = List.of();
  private @Nullable Definition capability;

  FormatReader(String format, boolean rtp, CodecPackage names) {
    this.format = format;
    this.names = names;
    payloadType =
        rtp && (format.length() == 1 || format.charAt(0) != '0') ? Words.number(format, 127) : -1;
  }

  /** Takes what follows the format in an attribute, unless that is malformed or a repeat. */
  boolean accept(String name, String value, Catalogue catalogue) {
    return switch (name) {
      case "rtpmap" -> acceptRtpmap(value);
      case "fmtp" -> acceptParameters(value);
      default -> acceptOther(name, value, catalogue);
    };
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
      return Names.slug(format, "format");
    }
    if (rtpmap != null) {
      return Names.slug(Objects.toString(rtpmap[0]), "codec");
    }
    StaticPayloadType known = StaticPayloadType.of(payloadType).orElse(null);
    return known != null ? Names.slug(known.encoding(), "codec") : "pt" + format;
  }

  Definition capability(Catalogue catalogue) {
    if (capability == null) {
      QName element = payloadType < 0 ? Elements.FORMAT : names.codec();
      // Without rtpmap, the format itself says which it is.
      String key =
          element.getPrefix()
              + (rtpmap == null ? " " + format : "/" + rtpmapText)
              + "\n"
              + parametersText;
      capability = catalogue.find(key);
      if (capability != null && !endsWithOthers(capability.features())) {
        key += "\n" + others;
        capability = catalogue.find(key);
      }
      if (capability == null) {
        List<Feature> features = features();
        catalogue.grow(features.size() + 1, 0);
        capability = catalogue.share(key, element, slug(), features);
      }
    }
    return capability;
  }

  private boolean acceptRtpmap(String value) {
    if (payloadType < 0 || rtpmap != null) {
      return false;
    }
    rtpmapText = value;
    rtpmap = Vocabulary.RTPMAP.grammar().read(value, false);
    return rtpmap != null;
  }

  private boolean acceptParameters(String value) {
    if (!parameters.isEmpty()) {
      return false;
    }
    parameters = FormatParameters.read(value);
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

  private boolean acceptOther(String name, String value, Catalogue catalogue) {
    KnownAttribute syntax = Vocabulary.named(name);
    Feature feature = syntax == null ? null : catalogue.featureOfFormat(syntax, value);
    return feature != null && others.add(feature);
  }

  private List<Feature> features() {
    List<Feature> features = new ArrayList<>(3 + parameters.size() + others.size());
    StaticPayloadType known =
        rtpmap != null ? null : StaticPayloadType.of(payloadType).orElse(null);
    if (payloadType < 0) {
      features.add(Feature.of(Elements.FMT, format));
    } else if (rtpmap != null) {
      codec(Objects.toString(rtpmap[0]), Objects.toString(rtpmap[1]), rtpmap[2], features);
    } else if (known != null) {
      codec(
          known.encoding(),
          Integer.toString(known.clockRate()),
          known.channels() == 1 ? null : Integer.toString(known.channels()),
          features);
    }
    features.addAll(parameters);
    features.addAll(others);
    return features;
  }

  private void codec(
      String encoding, String rate, @Nullable String channels, List<Feature> features) {
    features.add(Feature.of(names.encoding(), encoding));
    if (channels != null || names == CodecPackage.AUDIO) {
      features.add(Feature.of(names.channels(), channels != null ? channels : "1"));
    }
    features.add(Feature.of(names.sampling(), rate));
  }
}
