package org.sdpng.cli.rendering;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.negotiation.Agreement;

/** An agreement as JSON. */
public final class AgreementJson {
  private AgreementJson() {}

  /** Returns the report of {@code agree}. */
  public static byte[] of(Agreement agreement, List<Diagnostic> found) {
    return Json.object(
        json -> {
          json.writeBooleanField("valid", agreement.isValid());
          Json.diagnostics(json, found);
          json.writeArrayFieldStart("streams");
          for (Agreement.Stream stream : agreement.streams()) {
            json.writeStartObject();
            fields(json, stream, none -> {}, none -> {});
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  /** Writes the fields of a stream, with a caller's further fields in each flow. */
  public static void fields(
      JsonGenerator json,
      Agreement.Stream stream,
      Json.Fields fromOfferer,
      Json.Fields fromAnswerer)
      throws IOException {
    json.writeStringField("name", stream.name());
    json.writeStringField("media", stream.media());
    json.writeBooleanField("accepted", stream.accepted());
    write(json, "fromOfferer", stream.fromOfferer(), fromOfferer);
    write(json, "fromAnswerer", stream.fromAnswerer(), fromAnswerer);
  }

  private static void write(
      JsonGenerator json, String field, Agreement.@Nullable Flow flow, Json.Fields more)
      throws IOException {
    if (flow == null) {
      json.writeNullField(field);
      return;
    }
    json.writeObjectFieldStart(field);
    json.writeStringField("protocol", flow.protocol());
    json.writeStringField("address", flow.address());
    json.writeObjectField("port", flow.port());
    json.writeBooleanField("ice", flow.ice());
    more.write(json);
    json.writeArrayFieldStart("formats");
    for (Agreement.Format format : flow.formats()) {
      json.writeStartObject();
      json.writeStringField("name", format.name());
      json.writeObjectField("payloadType", format.payloadType());
      json.writeObjectFieldStart("parameters");
      for (Map.Entry<String, String> parameter : format.parameters().entrySet()) {
        json.writeStringField(parameter.getKey(), parameter.getValue());
      }
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
