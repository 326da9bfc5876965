package org.sdpng.bridge;

import javax.xml.namespace.QName;
import org.sdpng.model.Namespace;

/** The names of a codec's elements, which are the same in each package that has codecs. */
record CodecPackage(QName codec, QName encoding, QName sampling, QName channels) {
  static final CodecPackage AUDIO = in(Namespace.AUDIO);
  static final CodecPackage VIDEO = in(Namespace.VIDEO);
  static final CodecPackage OTHER = in(Namespace.RTP);

  static CodecPackage forMedia(String media) {
    return media.equalsIgnoreCase("audio")
        ? AUDIO
        : media.equalsIgnoreCase("video") ? VIDEO : OTHER;
  }

  static CodecPackage of(QName codec) {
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
