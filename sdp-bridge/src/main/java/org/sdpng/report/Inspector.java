package org.sdpng.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.model.Description;
import org.sdpng.sdp.Interval;
import org.sdpng.sdp.Schedule;
import org.sdpng.sdp.SessionDescription;
import org.sdpng.view.AttributeSet;
import org.sdpng.vocabulary.Secrets;
import org.sdpng.vocabulary.Vocabulary;

/**
 * Explains a description for a person. Immutable and thread-safe.
 *
 * <pre>{@code
 * Summary summary = Inspector.standard().inspect(Bridge.standard().read(bytes).value());
 * }</pre>
 */
public final class Inspector {
  private static final Inspector STANDARD = new Inspector(Limits.standard());
  private static final int OCCURRENCES = 5;

  /** Periods after these get their span and rules, but no occurrences. */
  private static final int EXPANDED_PERIODS = 50;

  private final Limits limits;

  private Inspector(Limits limits) {
    this.limits = limits;
  }

  /** Returns an inspector with the default limits. */
  public static Inspector standard() {
    return STANDARD;
  }

  /** Returns an inspector with other limits. */
  public Inspector withLimits(Limits limits) {
    return new Inspector(limits);
  }

  /**
   * Sums a description up. Its streams are shown as they would stand in SDP, with their potential
   * configurations and preconditions among the details. Keys and passwords are hidden.
   *
   * @throws SdpngException if its references cannot be resolved, or it is over a limit
   */
  public Summary inspect(Description description) {
    ReportedSession session = new ReportedSession(description, limits);
    SessionDescription fields = session.fields.typed;
    List<Summary.Period> periods = new ArrayList<>();
    for (Schedule schedule : fields.schedules()) {
      periods.add(period(schedule, periods.size() < EXPANDED_PERIODS));
    }
    StreamSummary summary = new StreamSummary(session);
    List<Summary.MediaStream> streams = new ArrayList<>();
    List<Summary.Detail> sdpngOnly = new ArrayList<>();
    for (ReportedStream stream : session.streams) {
      streams.add(summary.of(stream));
      add("stream " + streams.size() + ": ", SdpngFacts.of(session, stream), sdpngOnly);
    }
    add("", SdpngFacts.of(session), sdpngOnly);
    return new Summary(
        fields.name().map(Secrets::text), details(session), periods, streams, sdpngOnly);
  }

  private static void add(String place, Facts facts, List<Summary.Detail> details) {
    facts.forEach(
        (subject, values) ->
            details.add(Summary.Detail.of(place + subject, String.join(", ", values))));
  }

  private static List<Summary.Detail> details(ReportedSession session) {
    SessionDescription fields = session.fields.typed;
    List<Summary.Detail> details = new ArrayList<>();
    BiConsumer<String, String> add =
        (name, text) -> details.add(Summary.Detail.of(name, Secrets.text(text)));
    fields.information().ifPresent(text -> add.accept("information", text));
    fields
        .origin()
        .ifPresent(
            origin ->
                add.accept(
                    "origin",
                    origin.username()
                        + " at "
                        + origin.address()
                        + ", session "
                        + origin.sessionId()
                        + ", version "
                        + origin.sessionVersion()));
    Map<String, String> root = session.fields.rootOrigin();
    if (!root.isEmpty()) {
      add.accept(
          "origin",
          root.getOrDefault("owner", "-")
              + ", session "
              + root.getOrDefault("id", "0")
              + ", version "
              + root.getOrDefault("version", "0"));
    }
    fields.uri().ifPresent(uri -> add.accept("uri", uri));
    Stream.concat(fields.emails().stream(), fields.phones().stream())
        .forEach(contact -> add.accept("contact", SessionFields.spell(contact)));
    AttributeSet attributes = new AttributeSet(session.features);
    details.addAll(StreamSummary.bandwidths(attributes));
    for (String name : List.of("tool", "type", "group")) {
      details.addAll(StreamSummary.details(attributes.all(Vocabulary.row(name))));
    }
    return details;
  }

  private static Summary.Period period(Schedule schedule, boolean expand) {
    Interval span = new Interval(schedule.timing().startTime(), schedule.timing().stopTime());
    boolean repeats = !schedule.repeats().isEmpty() && span.start().isPresent();
    List<Interval> first =
        repeats && expand ? schedule.intervals().limit(OCCURRENCES + 1).toList() : List.of();
    return new Summary.Period(
        span,
        schedule.repeats().stream().map(SessionFields::spell).toList(),
        first.subList(0, Math.min(OCCURRENCES, first.size())),
        first.size() > OCCURRENCES || (repeats && !expand));
  }
}
