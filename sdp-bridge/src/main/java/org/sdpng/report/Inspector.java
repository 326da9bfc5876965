package org.sdpng.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.bridge.Bridge;
import org.sdpng.model.Description;
import org.sdpng.sdp.Interval;
import org.sdpng.sdp.Schedule;
import org.sdpng.sdp.SessionDescription;
import org.sdpng.sdp.attribute.Attributes;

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
   * Sums a description up. Its streams are shown as they would stand in SDP.
   *
   * @throws SdpngException if its references cannot be resolved, or it is over a limit
   */
  public Summary inspect(Description description) {
    SessionDescription sdp = Bridge.standard().withLimits(limits).toSdp(description).value();
    Facts beyond = new Facts(limits);
    SdpngFacts.collect(description, sdp, limits, beyond);
    List<Summary.Detail> sdpngOnly = new ArrayList<>();
    beyond
        .places()
        .forEach(
            (place, subjects) ->
                subjects.forEach(
                    (subject, values) ->
                        sdpngOnly.add(
                            Summary.Detail.of(
                                place.equals(Facts.SESSION) ? subject : place + ": " + subject,
                                String.join(", ", Facts.shown(values))))));
    List<Summary.Period> periods = new ArrayList<>();
    for (Schedule schedule : sdp.schedules()) {
      periods.add(period(schedule, periods.size() < EXPANDED_PERIODS));
    }
    boolean sessionKey = sdp.key().isPresent();
    return new Summary(
        sdp.name(),
        details(sdp),
        periods,
        sdp.media().stream().map(media -> StreamSummary.of(media, sessionKey)).toList(),
        sdpngOnly);
  }

  private static List<Summary.Detail> details(SessionDescription sdp) {
    List<Summary.Detail> details = new ArrayList<>();
    sdp.information().ifPresent(text -> details.add(Summary.Detail.of("information", text)));
    sdp.origin()
        .ifPresent(
            origin ->
                details.add(
                    Summary.Detail.of(
                        "origin",
                        origin.username()
                            + " at "
                            + origin.address()
                            + ", session "
                            + origin.sessionId()
                            + ", version "
                            + origin.sessionVersion())));
    sdp.uri().ifPresent(uri -> details.add(Summary.Detail.of("uri", uri)));
    Stream.concat(sdp.emails().stream(), sdp.phones().stream())
        .forEach(contact -> details.add(Summary.Detail.of("contact", SdpFacts.spell(contact))));
    sdp.bandwidths().forEach(bandwidth -> details.add(StreamSummary.bandwidth(bandwidth)));
    sdp.first(Attributes.TOOL).ifPresent(tool -> details.add(Summary.Detail.of("tool", tool)));
    sdp.first(Attributes.TYPE).ifPresent(type -> details.add(Summary.Detail.of("type", type)));
    sdp.all(Attributes.GROUP)
        .forEach(
            group ->
                details.add(
                    Summary.Detail.of(
                        "group",
                        (group.semantics() + " " + String.join(" ", group.mids())).trim())));
    return details;
  }

  private static Summary.Period period(Schedule schedule, boolean expand) {
    Interval span = new Interval(schedule.timing().startTime(), schedule.timing().stopTime());
    boolean repeats = !schedule.repeats().isEmpty() && span.start().isPresent();
    List<Interval> first =
        repeats && expand ? schedule.intervals().limit(OCCURRENCES + 1).toList() : List.of();
    return new Summary.Period(
        span,
        schedule.repeats().stream().map(SdpFacts::spell).toList(),
        first.subList(0, Math.min(OCCURRENCES, first.size())),
        first.size() > OCCURRENCES || (repeats && !expand));
  }
}
