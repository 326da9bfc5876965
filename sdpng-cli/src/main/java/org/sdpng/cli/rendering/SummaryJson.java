package org.sdpng.cli.rendering;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.sdpng.report.Summary;
import org.sdpng.sdp.Codec;
import org.sdpng.sdp.Connection;
import org.sdpng.sdp.Interval;

/** Writes what {@code inspect} shows as JSON. A value that is absent has no field. */
public final class SummaryJson {
  private interface Writer<T> {
    void write(JsonGenerator json, T item) throws IOException;
  }

  private SummaryJson() {}

  public static void write(JsonGenerator json, Summary summary) throws IOException {
    optional(json, "name", summary.name());
    objects(json, "details", summary.details(), SummaryJson::detail);
    objects(json, "schedule", summary.schedule(), SummaryJson::period);
    objects(json, "streams", summary.streams(), SummaryJson::stream);
    objects(json, "sdpngOnly", summary.sdpngOnly(), SummaryJson::detail);
  }

  public static void strings(JsonGenerator json, String name, List<String> values)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }

  private static void period(JsonGenerator json, Summary.Period period) throws IOException {
    interval(json, period.span());
    strings(json, "repeats", period.repeats());
    objects(json, "first", period.first(), SummaryJson::interval);
    json.writeBooleanField("more", period.more());
  }

  private static void interval(JsonGenerator json, Interval interval) throws IOException {
    optional(json, "start", interval.start());
    optional(json, "end", interval.end());
  }

  private static void stream(JsonGenerator json, Summary.MediaStream stream) throws IOException {
    json.writeStringField("media", stream.media());
    json.writeBooleanField("disabled", stream.disabled());
    json.writeStringField("direction", stream.direction().toString());
    objects(json, "addresses", stream.addresses(), SummaryJson::connection);
    json.writeNumberField("port", stream.port());
    json.writeNumberField("portCount", stream.portCount());
    json.writeStringField("protocol", stream.protocol());
    json.writeStringField("security", stream.security());
    objects(json, "details", stream.details(), SummaryJson::detail);
    objects(json, "formats", stream.formats(), SummaryJson::format);
  }

  private static void connection(JsonGenerator json, Connection connection) throws IOException {
    json.writeStringField("type", connection.addressType());
    json.writeStringField("address", connection.address());
    json.writeBooleanField("multicast", connection.isMulticast());
    if (connection.ttl().isPresent()) {
      json.writeNumberField("ttl", connection.ttl().getAsInt());
    }
    json.writeNumberField("count", connection.count());
  }

  private static void format(JsonGenerator json, Summary.MediaFormat format) throws IOException {
    json.writeStringField("id", format.id());
    if (format.codec().isPresent()) {
      Codec codec = format.codec().get();
      json.writeStringField("encoding", codec.encoding());
      json.writeNumberField("clockRate", codec.clockRate());
      json.writeNumberField("channels", codec.channels());
    }
    objects(json, "parameters", format.parameters(), SummaryJson::detail);
    strings(json, "feedback", format.feedback());
  }

  private static void detail(JsonGenerator json, Summary.Detail detail) throws IOException {
    json.writeStringField("name", detail.name());
    json.writeStringField("value", detail.value());
    optional(json, "meaning", detail.meaning());
  }

  private static void optional(JsonGenerator json, String name, Optional<?> value)
      throws IOException {
    if (value.isPresent()) {
      json.writeStringField(name, value.get().toString());
    }
  }

  private static <T> void objects(JsonGenerator json, String name, List<T> items, Writer<T> writer)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      writer.write(json, item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
