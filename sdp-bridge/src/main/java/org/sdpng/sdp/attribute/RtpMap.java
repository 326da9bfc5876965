package org.sdpng.sdp.attribute;

import java.util.OptionalInt;

/**
 * {@code a=rtpmap} (RFC 8866 section 6.6). Immutable and thread-safe.
 *
 * @param payloadType the RTP payload type
 * @param encoding the encoding name, such as {@code opus}
 * @param clockRate the RTP clock rate in hertz
 * @param channels the number of audio channels
 */
public record RtpMap(int payloadType, String encoding, long clockRate, OptionalInt channels) {}
