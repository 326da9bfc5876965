package org.sdpng.cli.rendering;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sdpng.calls.model.Call;
import org.sdpng.calls.model.Finding;
import org.sdpng.calls.model.Location;
import org.sdpng.calls.model.OfferAnswer;
import org.sdpng.calls.model.TracedDescription;
import org.sdpng.calls.model.TracedMessage;
import org.sdpng.cli.files.TraceFile;

/**
 * Calls as JSON, in the order of the input. Numbers of descriptions run on from one file to the
 * next.
 */
public final class CallsJson {
  private CallsJson() {}

  /** Writes the report of {@code calls}. */
  public static void fields(JsonGenerator json, List<TraceFile> files) throws IOException {
    json.writeArrayFieldStart("files");
    for (TraceFile file : files) {
      json.writeStartObject();
      json.writeStringField("file", file.name());
      Json.diagnostics(json, file.diagnostics());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("descriptions");
    for (TraceFile file : files) {
      for (TracedDescription description : file.descriptions()) {
        json.writeStartObject();
        json.writeNumberField("number", file.number(description));
        json.writeStringField("name", file.name() + "#" + description.number());
        location(json, description.location());
        json.writeEndObject();
      }
    }
    json.writeEndArray();
    json.writeArrayFieldStart("calls");
    for (TraceFile file : files) {
      for (Call call : file.calls()) {
        json.writeStartObject();
        call(json, file, call);
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  static void exchange(JsonGenerator json, TraceFile file, OfferAnswer exchange)
      throws IOException {
    number(json, "offer", file, exchange.offer());
    number(json, "answer", file, exchange.answer());
    json.writeStringField("offerer", exchange.offerer());
    json.writeStringField("answerer", exchange.answerer());
    json.writeBooleanField("guessed", exchange.guessed());
    json.writeArrayFieldStart("changes");
    for (String change : exchange.changes()) {
      json.writeString(change);
    }
    json.writeEndArray();
    AgreementJson.streams(json, exchange.streams(), true);
  }

  private static void call(JsonGenerator json, TraceFile file, Call call) throws IOException {
    json.writeStringField("id", call.id());
    json.writeStringField("verdict", call.verdict().toString());
    json.writeStringField("file", file.name());
    json.writeStringField("caller", call.caller());
    json.writeStringField("callee", call.callee());
    json.writeArrayFieldStart("exchanges");
    for (OfferAnswer exchange : call.exchanges()) {
      json.writeStartObject();
      exchange(json, file, exchange);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("findings");
    for (Finding finding : call.findings()) {
      json.writeStartObject();
      json.writeStringField("severity", CallWords.severity(finding));
      json.writeStringField("code", finding.code());
      json.writeStringField("message", finding.message());
      json.writeStringField("advice", finding.advice());
      location(json, finding.location());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("messages");
    for (TracedMessage message : call.messages()) {
      json.writeStartObject();
      location(json, message.location());
      json.writeStringField("time", message.time() == null ? null : message.time().toString());
      json.writeStringField("sender", message.sender());
      json.writeStringField("receiver", message.receiver());
      json.writeStringField("title", message.title());
      number(json, "description", file, message.description());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void number(
      JsonGenerator json, String field, TraceFile file, @Nullable TracedDescription description)
      throws IOException {
    json.writeObjectField(field, description == null ? null : file.number(description));
  }

  private static void location(JsonGenerator json, Location location) throws IOException {
    json.writeNumberField(location.unit().name().toLowerCase(Locale.ROOT), location.number());
  }
}
