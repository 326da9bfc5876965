package org.sdpng.sdp.attribute;

/**
 * {@code a=zrtp-hash} (RFC 6189). Immutable and thread-safe.
 *
 * @param version the version of ZRTP, such as {@code 1.10}
 * @param hash the hash of the Hello message, in hexadecimal
 */
public record ZrtpHash(String version, String hash) {}
