package org.sdpng.sdp.attribute;

import java.util.Optional;

/**
 * {@code a=extmap} (RFC 8285). Immutable and thread-safe.
 *
 * @param id the header extension's number
 * @param direction such as {@code sendonly}
 * @param uri the extension's name
 * @param parameters the extension's own attributes
 */
public record ExtMap(int id, Optional<String> direction, String uri, Optional<String> parameters) {}
