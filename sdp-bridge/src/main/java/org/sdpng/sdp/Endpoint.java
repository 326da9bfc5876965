package org.sdpng.sdp;

/**
 * An address and a port at which a stream is received. Immutable and thread-safe.
 *
 * @param address an address or a name, which is never looked up
 * @param port the port; for RTP, RTCP usually takes the next
 */
public record Endpoint(String address, int port) {}
