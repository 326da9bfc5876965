package org.sdpng.calls.rtp;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sdpng.calls.message.TransportAddress;

/** The packets of one synchronization source on one route, between two messages of a call. */
public final class RtpRun {
  /** A pause longer than this ends a streak, so that keep-alives never make one. */
  private static final long LONGEST_PAUSE = 500_000_000;

  /** The packets of one payload type. */
  public static final class PayloadCount {
    private final int type;
    private long packets;
    private long streakPackets;
    private long streakNanos;

    PayloadCount(int type) {
      this.type = type;
    }

    public int type() {
      return type;
    }

    public long packets() {
      return packets;
    }

    /** Returns the most packets that came in a row, with no pause and no other type between. */
    public long streakPackets() {
      return streakPackets;
    }

    /** Returns how long that streak lasted. */
    public long streakNanos() {
      return streakNanos;
    }
  }

  private final TransportAddress source;
  private final TransportAddress destination;
  private final String sourceCall;
  private final String destinationCall;
  private final long firstFrame;
  private final long firstTime;
  private final List<PayloadCount> counts = new ArrayList<>(1);
  private long lastFrame;
  private long lastTime;
  private @Nullable PayloadCount current;
  private long streakStart;
  private long streak;

  RtpRun(RtpPort source, RtpPort destination, long frame, long time) {
    this.source = source.address;
    this.destination = destination.address;
    this.sourceCall = source.call;
    this.destinationCall = destination.call;
    this.firstFrame = frame;
    this.firstTime = time;
  }

  void add(int type, long frame, long time) {
    PayloadCount count = current;
    if (count == null || count.type != type || time - lastTime > LONGEST_PAUSE) {
      count = countOf(type);
      current = count;
      streakStart = time;
      streak = 0;
    }
    count.packets++;
    if (++streak > count.streakPackets) {
      count.streakPackets = streak;
      count.streakNanos = time - streakStart;
    }
    lastFrame = frame;
    lastTime = time;
  }

  private PayloadCount countOf(int type) {
    for (PayloadCount count : counts) {
      if (count.type == type) {
        return count;
      }
    }
    counts.add(new PayloadCount(type));
    return counts.get(counts.size() - 1);
  }

  public TransportAddress source() {
    return source;
  }

  public TransportAddress destination() {
    return destination;
  }

  /** Returns the call that had last named the source, or "". */
  public String sourceCall() {
    return sourceCall;
  }

  /** Returns the call that had last named the destination, or "". */
  public String destinationCall() {
    return destinationCall;
  }

  public long firstFrame() {
    return firstFrame;
  }

  public long lastFrame() {
    return lastFrame;
  }

  public long firstTime() {
    return firstTime;
  }

  public long lastTime() {
    return lastTime;
  }

  public List<PayloadCount> counts() {
    return counts;
  }

  public long packets() {
    return counts.stream().mapToLong(PayloadCount::packets).sum();
  }
}
