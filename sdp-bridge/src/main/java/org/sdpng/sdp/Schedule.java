package org.sdpng.sdp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.sdpng.sdp.syntax.SdpText;
import org.sdpng.sdp.syntax.WordReader;

/**
 * A {@code t=} line with the {@code r=} and {@code z=} lines that apply to it (RFC 8866 sections
 * 5.9 to 5.11). Immutable and thread-safe.
 *
 * @param timing the first start and the last end
 * @param repeats how the session repeats in between
 * @param adjustments how changes of the clocks move the repeats
 */
public record Schedule(Timing timing, List<Repeat> repeats, List<ZoneAdjustment> adjustments) {
  /** Copies the lists. */
  public Schedule {
    repeats = List.copyOf(repeats);
    adjustments = List.copyOf(adjustments);
  }

  /** Returns a schedule with no repeats. */
  public static Schedule of(Timing timing) {
    return new Schedule(timing, List.of(), List.of());
  }

  /**
   * Returns the times at which the session is active, earliest first. Each is worked out when it is
   * asked for, and the stream is endless when a session repeats and has no stop time.
   */
  public Stream<Interval> intervals() {
    if (repeats.isEmpty() || timing.start() == 0) {
      return Stream.of(new Interval(timing.startTime(), timing.stopTime()));
    }
    return StreamSupport.stream(new Occurrences(this), false);
  }

  static List<Schedule> read(SdpText text, Edition edition) {
    List<Schedule> schedules = new ArrayList<>();
    List<ZoneAdjustment> shared = List.of();
    int line = 0;
    while (line < text.count()) {
      Timing timing = text.type(line) == 't' ? Timing.read(new WordReader(text, line)) : null;
      List<Repeat> repeats = new ArrayList<>();
      List<ZoneAdjustment> own = List.of();
      for (line++; line < text.count() && text.type(line) != 't'; line++) {
        Repeat repeat = text.type(line) == 'r' ? Repeat.read(text.value(line)) : null;
        if (repeat != null) {
          repeats.add(repeat);
        } else if (text.type(line) == 'z' && edition == Edition.RFC_8866 && !repeats.isEmpty()) {
          own = ZoneAdjustment.read(text.value(line));
        } else if (text.type(line) == 'z') {
          // Before RFC 8866, one z= line served the whole description.
          shared = ZoneAdjustment.read(text.value(line));
        }
      }
      if (timing != null) {
        schedules.add(new Schedule(timing, repeats, own));
      }
    }
    for (int i = 0; i < schedules.size(); i++) {
      Schedule schedule = schedules.get(i);
      if (schedule.adjustments.isEmpty() && !schedule.repeats.isEmpty()) {
        schedules.set(i, new Schedule(schedule.timing, schedule.repeats, shared));
      }
    }
    return List.copyOf(schedules);
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(timing.line()));
    repeats.forEach(repeat -> lines.add(repeat.line()));
    if (!adjustments.isEmpty()) {
      lines.add(ZoneAdjustment.line(adjustments));
    }
    return lines;
  }
}
