package org.sdpng.cli.rendering;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.explanation.Explanation;
import org.sdpng.negotiation.explanation.Reason;

/** Writes an explanation for a program to read. */
public final class ExplanationJson {
  private ExplanationJson() {}

  public static byte[] of(Explanation explanation) {
    return Json.object(
        json -> {
          json.writeArrayFieldStart("parties");
          for (String party : explanation.parties()) {
            json.writeString(party);
          }
          json.writeEndArray();
          json.writeArrayFieldStart("components");
          for (Explanation.Section section : explanation.sections()) {
            json.writeStartObject();
            json.writeStringField("name", section.name());
            json.writeStringField("media", section.media());
            verdict(json, section.reason());
            json.writeArrayFieldStart("formats");
            for (Explanation.Row row : section.rows()) {
              row(json, row);
            }
            json.writeEndArray();
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  private static void row(JsonGenerator json, Explanation.Row row) throws IOException {
    json.writeStartObject();
    json.writeStringField("format", row.format());
    json.writeStringField("alternative", row.alternative());
    verdict(json, row.reason());
    json.writeArrayFieldStart("parties");
    for (Explanation.Cell cell : row.cells()) {
      json.writeStartObject();
      json.writeStringField("support", cell.support().name().toLowerCase(Locale.ROOT));
      json.writeStringField("detail", cell.detail());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void verdict(JsonGenerator json, @Nullable Reason reason) throws IOException {
    json.writeBooleanField("accepted", reason == null);
    if (reason == null) {
      return;
    }
    json.writeObjectFieldStart("reason");
    json.writeStringField("code", reason.code());
    json.writeStringField("message", reason.message());
    json.writeStringField("feature", reason.feature());
    json.writeArrayFieldStart("values");
    for (Reason.PartyValue value : reason.values()) {
      json.writeStartObject();
      json.writeStringField("party", value.party());
      json.writeStringField("value", value.value());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
