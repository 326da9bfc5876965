package org.sdpng.interop;

import org.sdpng.bridge.Bridge;
import org.sdpng.model.Description;
import org.sdpng.pipeline.Pipeline;

/** The bridge, for tests whose clients speak only SDP text. */
final class Sdp {
  private Sdp() {}

  static Description read(String text) {
    return Bridge.standard().read(text).value();
  }

  /** Returns a local description at the namespace's address, from the lines after {@code t=}. */
  static Description local(String lines, Object... values) {
    return read(
        "v=0\no=- 1 1 IN IP4 %1$s\ns=-\nc=IN IP4 %1$s\nt=0 0\n"
            .formatted(Clients.ADDRESS)
            .concat(lines.formatted(values))
            .replace("\n", "\r\n"));
  }

  static String write(Description description) {
    return Bridge.standard().toSdp(description).value().toString();
  }

  /** Returns a description with only some codecs, such as {@code opus,VP8}. */
  static Description keeping(String codecs, String text) {
    return Pipeline.of("keep-codecs names=" + codecs).apply(read(text)).value();
  }
}
