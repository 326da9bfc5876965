package org.sdpng.calls.rtp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.calls.message.Omissions;
import org.sdpng.calls.message.TransportAddress;
import org.sdpng.calls.model.Location;

/** The counts of all the RTP in one capture. */
public final class RtpCounter {
  /** How many packets back a copy of one is looked for. */
  private static final int RECENT = 8;

  private record Key(TransportAddress from, TransportAddress to, int source) {
    // Written out, because these two run for each packet and a record's own are slow to start.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && source == key.source
          && from.equals(key.from)
          && to.equals(key.to);
    }

    @Override
    public int hashCode() {
      return (from.hashCode() * 31 + to.hashCode()) * 31 + source;
    }
  }

  /** One synchronization source on one route. */
  private static final class Sender {
    final RtpPort from;
    final RtpPort to;
    final long[] recent = new long[RECENT];
    int next;
    int epoch;
    @Nullable RtpRun run;

    Sender(RtpPort from, RtpPort to) {
      this.from = from;
      this.to = to;
      Arrays.fill(recent, -1);
    }

    boolean hasSeen(long identity) {
      for (long seen : recent) {
        if (seen == identity) {
          return true;
        }
      }
      recent[next] = identity;
      next = (next + 1) % RECENT;
      return false;
    }
  }

  private final Limits limits;
  private final Omissions omissions;
  private final Map<Key, Sender> senders = new HashMap<>();
  private final Map<TransportAddress, RtpPort> ports = new HashMap<>();
  private final Map<TransportAddress, List<RtpRun>> unclaimedByHost = new HashMap<>();
  private int runs;
  private int unclaimedSenders;
  private long lastFrame;
  private boolean complete = true;

  public RtpCounter(Limits limits, Omissions omissions) {
    this.limits = limits;
    this.omissions = omissions;
  }

  /**
   * Counts a packet, unless it is a copy of one that was captured on another interface or in a
   * tunnel.
   *
   * @param identity what tells the packet from others of its source; not negative
   */
  public void count(
      TransportAddress from,
      TransportAddress to,
      int source,
      int type,
      long identity,
      long frame,
      long time) {
    Key key = new Key(from, to, source);
    Sender sender = senders.get(key);
    if (sender == null) {
      // Other traffic can look like RTP, and must not use up the room that calls need.
      boolean claimed = isClaimed(from) || isClaimed(to);
      if (claimed ? !hasRoom(frame) : unclaimedSenders >= limits.get(Limit.RTP_COUNTS) / 10) {
        return;
      }
      unclaimedSenders += claimed ? 0 : 1;
      sender = new Sender(port(from), port(to));
      senders.put(key, sender);
    }
    if (sender.hasSeen(identity)) {
      return;
    }
    RtpRun run = sender.run;
    if (run == null || sender.epoch != sender.from.epoch + sender.to.epoch) {
      if (!hasRoom(frame)) {
        return;
      }
      run = begin(sender, frame, time);
    }
    run.add(type, frame, time);
    lastFrame = frame;
  }

  /** Notes that a call's description names an address. */
  public void claim(TransportAddress address, String call) {
    port(address).call = call;
  }

  /** Closes the counts to and from an address. */
  public void divide(TransportAddress address) {
    port(address).epoch++;
  }

  /** Returns the frame of the last packet that was counted, or 0. */
  public long lastFrame() {
    return lastFrame;
  }

  /** Returns whether no packet of a call was left out because of the limit. */
  public boolean isComplete() {
    return complete;
  }

  /** Returns the runs to an address that began between two frames. */
  public List<RtpRun> to(TransportAddress address, long after, long before) {
    RtpPort port = ports.get(address);
    return port == null ? List.of() : between(port.received, after, before);
  }

  /** Returns the runs from an address that began between two frames. */
  public List<RtpRun> from(TransportAddress address, long after, long before) {
    RtpPort port = ports.get(address);
    return port == null ? List.of() : between(port.sent, after, before);
  }

  /**
   * Returns the runs to a host that began between two frames, and that no call named either end of.
   */
  public List<RtpRun> unclaimedTo(TransportAddress host, long after, long before) {
    return between(unclaimedByHost.getOrDefault(host.withoutPort(), List.of()), after, before);
  }

  private RtpRun begin(Sender sender, long frame, long time) {
    RtpRun run = new RtpRun(sender.from, sender.to, frame, time);
    runs++;
    sender.run = run;
    sender.epoch = sender.from.epoch + sender.to.epoch;
    sender.from.sent.add(run);
    sender.to.received.add(run);
    if (run.sourceCall().isEmpty() && run.destinationCall().isEmpty()) {
      unclaimedByHost
          .computeIfAbsent(run.destination().withoutPort(), host -> new ArrayList<>())
          .add(run);
    }
    return run;
  }

  private boolean hasRoom(long frame) {
    if (complete && runs >= limits.get(Limit.RTP_COUNTS)) {
      complete = false;
      omissions.overLimit(
          Limit.RTP_COUNTS,
          limits,
          "RTP is not all counted from here on, and no call's media is judged",
          new Location(Location.Unit.FRAME, frame));
    }
    return complete;
  }

  private boolean isClaimed(TransportAddress address) {
    RtpPort port = ports.get(address);
    return port != null && !port.call.isEmpty();
  }

  private RtpPort port(TransportAddress address) {
    return ports.computeIfAbsent(address, RtpPort::new);
  }

  private static List<RtpRun> between(List<RtpRun> runs, long after, long before) {
    return after >= before
        ? List.of()
        : runs.subList(firstAfter(runs, after), firstAfter(runs, before));
  }

  private static int firstAfter(List<RtpRun> runs, long frame) {
    int low = 0;
    int high = runs.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (runs.get(middle).firstFrame() > frame) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
