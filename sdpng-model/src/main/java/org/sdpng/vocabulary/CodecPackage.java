package org.sdpng.vocabulary;

import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;
import org.sdpng.model.Namespace;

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

  /** Returns the features that the fields of an {@code a=rtpmap} line become. */
  public List<Feature> features(String name, String rate, @Nullable String count) {
    Feature named = Feature.of(encoding, name);
    Feature clock = Feature.of(sampling, rate);
    return count == null && this != AUDIO
        ? List.of(named, clock)
        : List.of(named, Feature.of(channels, count != null ? count : "1"), clock);
  }

  /** Returns the features of a static payload type. */
  public List<Feature> features(StaticPayloadType type) {
    return features(
        type.encoding(),
        Integer.toString(type.clockRate()),
        type.channels() == 1 ? null : Integer.toString(type.channels()));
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
