package org.sdpng.vocabulary;

import java.util.List;

/** Words that tell nothing about a party, even where all else is private. In lower case. */
public final class PublicWords {
  /** Keywords that no grammar lists, because their fields take any token. */
  public static final List<String> KEYWORDS =
      List.of(
          "-",
          "*",
          "in",
          "ip4",
          "ip6",
          "udp",
          "tcp",
          "host",
          "srflx",
          "prflx",
          "relay",
          "mikey",
          "traceable");

  /** What servers call the tracks and transports in a URL's path, often with a number after it. */
  public static final List<String> PATH_SEGMENTS =
      List.of(
          "track",
          "trackid",
          "stream",
          "streamid",
          "audio",
          "video",
          "text",
          "metadata",
          "media",
          "live",
          "tcp",
          "ws",
          "dc");

  /** The schemes of the URLs that descriptions hold. */
  public static final List<String> SCHEMES =
      List.of(
          "rtsp", "rtsps", "rtspu", "http", "https", "msrp", "msrps", "ws", "wss", "sip", "sips",
          "cid");

  /** How the names begin that public bodies give to RTP header extensions and XML namespaces. */
  public static final List<String> URI_STARTS =
      List.of(
          "urn:ietf:",
          "urn:3gpp:",
          "urn:x-nmos:",
          "urn:x-sdpng:",
          "http://www.iana.org/",
          "http://www.ietf.org/",
          "http://tools.ietf.org/",
          "https://tools.ietf.org/",
          "http://www.w3.org/",
          "http://www.webrtc.org/",
          "https://aomediacodec.github.io/");

  /**
   * The features of the standard packages that stand for no attribute, and whose content is public.
   */
  public static final List<String> ELEMENTS =
      List.of(
          "encoding",
          "sampling",
          "channels",
          "bitrate",
          "silence-suppression",
          "framerate",
          "size",
          "resolution",
          "min-quant",
          "max-quant",
          "gop-size",
          "network",
          "profile",
          "protocol",
          "rtp-port",
          "port",
          "pt",
          "fmt",
          "bandwidth");

  private PublicWords() {}
}
