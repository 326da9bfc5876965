package org.sdpng.sdp.attribute;

/**
 * {@code a=des} (RFC 3312 section 4). Immutable and thread-safe.
 *
 * @param type the kind of precondition, such as {@code qos}
 * @param strength {@code mandatory}, {@code optional}, {@code none}, {@code failure} or {@code
 *     unknown}
 * @param segment {@code e2e}, {@code local} or {@code remote}
 * @param direction {@code none}, {@code send}, {@code recv} or {@code sendrecv}
 */
public record DesiredStatus(String type, String strength, String segment, String direction) {}
