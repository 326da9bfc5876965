package org.sdpng.calls.model;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One message of a call on one hop, or one description that a log shows without its message. A
 * retransmission is left out. Immutable and thread-safe.
 *
 * @param index its place among the messages of its call, from 0
 * @param location where it stands
 * @param time when it was captured; null in a log
 * @param sender an address and port if the input has them for the whole call, else a party's name
 * @param receiver the same for the other end
 * @param title words such as {@code INVITE}, {@code 200 OK} or {@code local offer}
 * @param description the description that it carries, or null
 */
public record TracedMessage(
    int index,
    Location location,
    @Nullable Instant time,
    String sender,
    String receiver,
    String title,
    @Nullable TracedDescription description) {}
