package org.sdpng.calls.rtp;

import java.util.ArrayList;
import java.util.List;
import org.sdpng.calls.message.TransportAddress;

/** An address and port that RTP came from or went to, or that a description named. */
final class RtpPort {
  final TransportAddress address;
  final List<RtpRun> sent = new ArrayList<>(0);
  final List<RtpRun> received = new ArrayList<>(0);

  /** The call that named it last, or "". */
  String call = "";

  /** Goes up at each message of a call that has named it. */
  int epoch;

  RtpPort(TransportAddress address) {
    this.address = address;
  }
}
