/**
 * Reads pcap and pcapng files as a stream, with a class for each layer. It hands on the SIP, RTSP
 * and HTTP messages, which it tells by content, and has the RTP counted.
 */
@NullMarked
package org.sdpng.calls.capture;

import org.jspecify.annotations.NullMarked;
