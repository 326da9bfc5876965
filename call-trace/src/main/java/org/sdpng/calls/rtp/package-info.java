/**
 * Counts the RTP in a capture, and keeps none of it. A count is closed at each message of the call
 * that it may belong to, so that it lies wholly under one exchange.
 */
@NullMarked
package org.sdpng.calls.rtp;

import org.jspecify.annotations.NullMarked;
