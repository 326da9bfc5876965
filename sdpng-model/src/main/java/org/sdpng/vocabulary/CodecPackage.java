package org.sdpng.vocabulary;

import javax.xml.namespace.QName;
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

  private static CodecPackage in(Namespace namespace) {
    return new CodecPackage(
        namespace.element("codec"),
        namespace.element("encoding"),
        namespace.element("sampling"),
        namespace.element("channels"));
  }
}
