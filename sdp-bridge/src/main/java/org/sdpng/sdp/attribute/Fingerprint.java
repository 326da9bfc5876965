package org.sdpng.sdp.attribute;

/**
 * {@code a=fingerprint} (RFC 8122). Immutable and thread-safe.
 *
 * @param hash the hash function, such as {@code sha-256}
 * @param value hexadecimal bytes with colons between
 */
public record Fingerprint(String hash, String value) {}
