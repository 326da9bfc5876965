package org.sdpng.sdp.attribute;

/**
 * {@code a=depend} (RFC 5583). Immutable and thread-safe.
 *
 * @param format the first format that the line describes
 * @param dependencies the rest, such as {@code lay L1:96; 99 lay L1:97}
 */
public record DecodingDependency(String format, String dependencies) {}
