package org.sdpng.sdp.attribute;

/**
 * {@code a=framesize} (RFC 6064). Immutable and thread-safe.
 *
 * @param format a payload type
 * @param width the largest width, in pixels
 * @param height the largest height
 */
public record FrameSize(String format, int width, int height) {}
