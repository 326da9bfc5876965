package org.sdpng.vocabulary;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sdpng.text.Words;

/** Which RTP payload types are free to be given out. */
public final class PayloadNumbers {
  /** The dynamic range, then the unassigned one that cannot be taken for RTCP. */
  public static final List<String> DYNAMIC =
      IntStream.concat(IntStream.rangeClosed(96, 127), IntStream.rangeClosed(35, 63))
          .mapToObj(Integer::toString)
          .toList();

  private PayloadNumbers() {}

  /**
   * Returns whether packets of a payload type would be taken for RTCP on a shared port (RFC 5761
   * section 4).
   */
  public static boolean clashesWithRtcp(@Nullable String payloadType) {
    return payloadType != null && Words.number(payloadType, 95) >= 64;
  }
}
