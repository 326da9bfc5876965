package org.sdpng.vocabulary;

import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.model.Namespace;
import org.sdpng.model.Value;

/** The names of a codec's elements, which are the same in each package that has codecs. */
public record CodecPackage(QName codec, QName encoding, QName sampling, QName channels) {
  public static final CodecPackage AUDIO = in(Namespace.AUDIO);
  public static final CodecPackage VIDEO = in(Namespace.VIDEO);
  public static final CodecPackage OTHER = in(Namespace.RTP);

  public static CodecPackage forMedia(String media) {
    return media.equalsIgnoreCase("audio")
        ? AUDIO
        : media.equalsIgnoreCase("video") ? VIDEO : OTHER;
  }

  public static CodecPackage of(QName codec) {
    return Namespace.AUDIO.has(codec) ? AUDIO : Namespace.VIDEO.has(codec) ? VIDEO : OTHER;
  }

  /** Returns whether a feature says which codec it is. */
  public boolean identifies(QName feature) {
    return feature.equals(encoding) || feature.equals(sampling) || feature.equals(channels);
  }

  /** Adds the features that the fields of an {@code a=rtpmap} line become. */
  public void addFeatures(
      String name, String rate, @Nullable String count, List<Feature> features) {
    features.add(Feature.of(encoding, new Value.Token(name)));
    if (count != null || this == AUDIO) {
      features.add(Feature.of(channels, new Value.Token(count != null ? count : "1")));
    }
    features.add(Feature.of(sampling, new Value.Token(rate)));
  }

  /** Adds the features of a static payload type. */
  public void addFeatures(StaticPayloadType type, List<Feature> features) {
    addFeatures(
        type.encoding(),
        Integer.toString(type.clockRate()),
        type.channels() == 1 ? null : Integer.toString(type.channels()),
        features);
  }

  /** Returns whether an {@code rtpmap} need not state a channel count. */
  public boolean implies(@Nullable String count) {
    return this == AUDIO && "1".equals(count);
  }

  private static CodecPackage in(Namespace namespace) {
    return new CodecPackage(
        namespace.element("codec"),
        namespace.element("encoding"),
        namespace.element("sampling"),
        namespace.element("channels"));
  }
}
