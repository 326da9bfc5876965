package org.sdpng.cli.rendering;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.sdpng.report.Summary;
import org.sdpng.sdp.Connection;
import org.sdpng.sdp.Interval;
import org.sdpng.text.Printable;

/** Lays out what {@code inspect} shows to a person. */
public final class SummaryText {
  private static final int LABEL_WIDTH = 12;
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("EEE uuuu-MM-dd HH:mm:ss 'UTC'", Locale.US)
          .withZone(ZoneOffset.UTC);
  private static final Instant LAST_DATE = LocalDateTime.MAX.toInstant(ZoneOffset.UTC);
  private static final Instant FIRST_DATE = LocalDateTime.MIN.toInstant(ZoneOffset.UTC);

  private final StringBuilder text = new StringBuilder();

  private SummaryText() {}

  public static String of(Summary summary) {
    SummaryText page = new SummaryText();
    page.line(
        "Session"
            + summary
                .name()
                .filter(name -> !name.isEmpty() && !name.equals("-"))
                .map(name -> ": " + name)
                .orElse(""));
    summary.details().forEach(page::detail);
    summary.schedule().forEach(page::period);
    for (int i = 0; i < summary.streams().size(); i++) {
      page.stream(i + 1, summary.streams().get(i));
    }
    if (!summary.sdpngOnly().isEmpty()) {
      page.line("");
      page.line("Beyond what SDP can say");
      summary
          .sdpngOnly()
          .forEach(detail -> page.line("  " + detail.name() + ": " + detail.value()));
    }
    return page.text.toString();
  }

  private void period(Summary.Period period) {
    row("active", spell(period.span()));
    period.repeats().forEach(rule -> row("repeats", rule));
    period.first().forEach(interval -> row("", spell(interval)));
    if (period.more()) {
      row("", "and so on");
    }
  }

  private void stream(int number, Summary.MediaStream stream) {
    line("");
    line("Stream " + number + ": " + stream.media() + (stream.disabled() ? ", disabled" : ""));
    if (!stream.disabled()) {
      row("direction", stream.direction().toString());
    }
    String ports =
        "port "
            + stream.port()
            + (stream.portCount() > 1 ? " (" + stream.portCount() + " ports)" : "");
    if (stream.addresses().isEmpty()) {
      row("address", "none, " + ports);
    }
    for (Connection connection : stream.addresses()) {
      String ttl = connection.ttl().isPresent() ? ", TTL " + connection.ttl().getAsInt() : "";
      String count = connection.count() > 1 ? ", " + connection.count() + " addresses" : "";
      row(
          "address",
          connection.address()
              + (connection.isMulticast() ? " (multicast" + ttl + count + ") " : " ")
              + ports);
    }
    row("protocol", stream.protocol());
    row("security", stream.security());
    stream.details().forEach(this::detail);
    stream.formats().forEach(this::format);
  }

  private void format(Summary.MediaFormat format) {
    Optional<String> codec =
        format
            .codec()
            .map(
                known ->
                    known.encoding()
                        + ", "
                        + known.clockRate()
                        + " Hz"
                        + (known.channels() > 1 ? ", " + known.channels() + " channels" : ""));
    row("format", format.id() + codec.map(words -> " " + words).orElse(""));
    for (Summary.Detail parameter : format.parameters()) {
      row(
          "",
          "  "
              + parameter.name()
              + (parameter.value().isEmpty() ? "" : "=" + parameter.value())
              + meaning(parameter));
    }
    if (!format.feedback().isEmpty()) {
      row("", "  feedback: " + String.join(", ", format.feedback()));
    }
  }

  private void detail(Summary.Detail detail) {
    row(detail.name(), detail.value() + meaning(detail));
  }

  private void row(String label, String value) {
    line("  " + label + " ".repeat(Math.max(1, LABEL_WIDTH - label.length())) + value);
  }

  private void line(String line) {
    text.append(Printable.of(line)).append('\n');
  }

  private static String meaning(Summary.Detail detail) {
    return detail.meaning().map(words -> "  (" + words + ")").orElse("");
  }

  private static String spell(Interval interval) {
    Optional<String> start = interval.start().map(SummaryText::date);
    Optional<String> end = interval.end().map(SummaryText::date);
    if (start.isEmpty()) {
      return end.map(date -> "until " + date).orElse("at any time");
    }
    return end.map(date -> start.get() + " to " + date)
        .orElse("from " + start.get() + ", with no end");
  }

  private static String date(Instant instant) {
    return instant.isAfter(LAST_DATE) || instant.isBefore(FIRST_DATE)
        ? instant.toString()
        : DATE.format(instant);
  }
}
