package org.sdpng.sdp.attribute;

/**
 * {@code a=curr} or {@code a=conf} (RFC 3312 section 4). Immutable and thread-safe.
 *
 * @param type the kind of precondition, such as {@code qos}
 * @param segment {@code e2e}, {@code local} or {@code remote}
 * @param direction {@code none}, {@code send}, {@code recv} or {@code sendrecv}
 */
public record PreconditionStatus(String type, String segment, String direction) {}
