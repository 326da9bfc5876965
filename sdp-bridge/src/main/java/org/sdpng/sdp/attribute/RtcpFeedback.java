package org.sdpng.sdp.attribute;

import java.util.Optional;

/**
 * {@code a=rtcp-fb} (RFC 4585). Immutable and thread-safe.
 *
 * @param format a payload type, or a star for all
 * @param type the kind of feedback, such as {@code nack}
 * @param parameter what follows, such as {@code pli}
 */
public record RtcpFeedback(String format, String type, Optional<String> parameter) {}
