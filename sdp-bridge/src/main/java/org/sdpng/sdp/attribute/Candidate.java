package org.sdpng.sdp.attribute;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * {@code a=candidate} (RFC 8839). Immutable and thread-safe.
 *
 * @param foundation what candidates of one kind and base share
 * @param component 1 for RTP, 2 for RTCP
 * @param transport {@code udp} or {@code tcp}, in any case
 * @param priority higher is preferred
 * @param address an address or a name, which is never looked up
 * @param port the port
 * @param type {@code host}, {@code srflx}, {@code prflx} or {@code relay}
 * @param relatedAddress the {@code raddr}
 * @param relatedPort the {@code rport}
 * @param extensions the names and values that follow
 */
public record Candidate(
    String foundation,
    int component,
    String transport,
    long priority,
    String address,
    int port,
    String type,
    Optional<String> relatedAddress,
    OptionalInt relatedPort,
    Optional<String> extensions) {}
