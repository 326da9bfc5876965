package org.sdpng.report;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.sdp.Codec;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.CodecRole;
import org.sdpng.vocabulary.ProfileLevelId;

/** Format parameters in words, from the RFC of each payload format. */
final class Meanings {
  /**
   * Rows of encodings, a parameter or one of its values, and the meaning; {@code #} is the value.
   */
  private static final String TABLE =
      """
      h264 packetization-mode=0 one NAL unit in each packet
      h264 packetization-mode=1 non-interleaved
      h264 packetization-mode=2 interleaved
      h264 level-asymmetry-allowed=0 both directions use one level
      h264 level-asymmetry-allowed=1 each direction may have its own level
      h264 sprop-parameter-sets the sequence and picture parameter sets
      h264 max-mbps at most # macroblocks a second
      h264 max-br at most # kbit/s
      h264,vp8,vp9 max-fs at most # macroblocks in a frame
      vp8,vp9 max-fr at most # frames a second
      h265 profile-id=1 Main profile
      h265 profile-id=2 Main 10 profile
      h265 profile-id=3 Main Still Picture profile
      h265 profile-id=4 format range extensions
      h265 tier-flag=0 Main tier
      h265 tier-flag=1 High tier
      h265 tx-mode=SRST one RTP stream on one transport
      h265 sprop-vps the video parameter set
      h265 sprop-sps the sequence parameter set
      h265 sprop-pps the picture parameter set
      vp9 profile-id=0 8 bits, 4:2:0
      vp9 profile-id=1 8 bits, 4:2:2 or 4:4:4
      vp9 profile-id=2 10 or 12 bits, 4:2:0
      vp9 profile-id=3 10 or 12 bits, 4:2:2 or 4:4:4
      av1 profile=0 Main profile
      av1 profile=1 High profile
      av1 profile=2 Professional profile
      av1 tier=0 Main tier
      av1 tier=1 High tier
      opus stereo=0 prefers to receive mono
      opus stereo=1 prefers to receive stereo
      opus sprop-stereo=0 is likely to send mono
      opus sprop-stereo=1 is likely to send stereo
      opus useinbandfec=0 does not use in-band error correction
      opus useinbandfec=1 can use in-band error correction
      opus usedtx=0 prefers packets during silence too
      opus usedtx=1 prefers no packets during silence
      opus cbr=0 prefers a variable bit rate
      opus cbr=1 prefers a constant bit rate
      opus maxaveragebitrate receives at most # bit/s on average
      opus maxplaybackrate plays at most # samples a second
      opus sprop-maxcapturerate captures at most # samples a second
      opus minptime at least # ms in a packet
      amr,amr-wb octet-align=0 bandwidth-efficient packing
      amr,amr-wb octet-align=1 octet-aligned packing
      amr,amr-wb mode-set only the modes #
      amr,amr-wb mode-change-period the mode changes at most every # frames
      amr,amr-wb max-red at most # ms until a redundant copy
      g729 annexb=yes with silence suppression
      g729 annexb=no without silence suppression
      g7221 bitrate # bit/s
      ilbc mode frames of # ms
      rtx rtx-time packets are kept for # ms
      flexfec,flexfec-03 repair-window repairs span # microseconds
      mpeg4-generic mode=AAC-hbr high bit-rate AAC
      mpeg4-generic mode=AAC-lbr low bit-rate AAC
      mpeg4-generic,mp4a-latm,mp4v-es config the decoder's configuration
      """;

  private static final Map<String, String> ROWS = rows();

  private Meanings() {}

  /** Returns the meaning, or null. The encoding and the name are in lower case. */
  static @Nullable String of(
      String encoding, String name, String value, Map<String, Codec> codecs) {
    int number = Words.number(value, 255);
    String key = encoding + " " + name;
    CodecRole role = CodecRole.of(encoding);
    boolean names = (value.isEmpty() ? "" : name).equals(role.referenceParameter());
    if (name.equals(ProfileLevelId.PARAMETER) && ProfileLevelId.isUsedBy(encoding)) {
      ProfileLevelId id = ProfileLevelId.parse(value);
      return id == null
          ? null
          : Objects.toString(id.profileName(), "unknown") + " profile, level " + id.levelName();
    } else if (key.equals("h265 level-id") && number > 0 && number % 3 == 0) {
      return "level " + number / 30 + (number % 30 == 0 ? "" : "." + number / 3 % 10);
    } else if (key.equals("av1 level-idx") && number >= 0 && number < 24) {
      return "level " + (2 + number / 4) + "." + number % 4;
    } else if (names && role == CodecRole.RETRANSMISSION) {
      return "repeats lost packets of " + encoding(value, codecs);
    } else if (names) {
      return "redundant copies of "
          + Stream.of(name.split("/"))
              .distinct()
              .map(id -> encoding(id, codecs))
              .collect(Collectors.joining(" and "));
    } else if (role == CodecRole.EVENTS && value.isEmpty()) {
      return name.equals("0-15")
          ? "the DTMF keys"
          : name.equals("0-16") ? "the DTMF keys and hook flash" : "the events that it can receive";
    }
    String meaning = ROWS.getOrDefault(key + "=" + value, ROWS.get(key));
    return meaning == null ? null : meaning.replace("#", value);
  }

  private static String encoding(String id, Map<String, Codec> codecs) {
    Codec codec = codecs.get(id);
    return codec == null ? "an unknown format" : codec.encoding();
  }

  private static Map<String, String> rows() {
    Map<String, String> rows = new HashMap<>();
    for (String row : TABLE.split("\n")) {
      String[] parts = row.split(" ", 3);
      for (String encoding : parts[0].split(",")) {
        rows.put(encoding + " " + parts[1], parts[2]);
      }
    }
    return Map.copyOf(rows);
  }
}
