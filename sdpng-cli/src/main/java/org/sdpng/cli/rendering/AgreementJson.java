package org.sdpng.cli.rendering;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.calls.model.StreamTraffic;
import org.sdpng.negotiation.Agreement;
import org.sdpng.negotiation.explanation.Reason;

/** An agreement as JSON. */
public final class AgreementJson {
  private AgreementJson() {}

  /** Returns the report of {@code agree}. */
  public static byte[] of(boolean valid, List<StreamTraffic> streams, List<Diagnostic> found) {
    return Json.object(
        json -> {
          json.writeBooleanField("valid", valid);
          Json.diagnostics(json, found);
          streams(json, streams, false);
        });
  }

  /** Writes the field {@code streams}, with or without a count of packets in each flow. */
  static void streams(JsonGenerator json, List<StreamTraffic> streams, boolean counted)
      throws IOException {
    json.writeArrayFieldStart("streams");
    for (StreamTraffic stream : streams) {
      Agreement.Stream agreed = stream.agreed();
      json.writeStartObject();
      json.writeStringField("name", agreed.name());
      json.writeStringField("media", agreed.media());
      json.writeBooleanField("accepted", agreed.accepted());
      flow(json, "fromOfferer", agreed.fromOfferer(), counted, stream.packetsFromOfferer());
      flow(json, "fromAnswerer", agreed.fromAnswerer(), counted, stream.packetsFromAnswerer());
      reason(json, "whyOffererIsSilent", stream.whyOffererIsSilent());
      reason(json, "whyAnswererIsSilent", stream.whyAnswererIsSilent());
      json.writeStringField(
          "preconditions", stream.preconditions().name().toLowerCase(Locale.ROOT));
      json.writeObjectField("configuration", stream.configuration());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void reason(JsonGenerator json, String field, @Nullable Reason reason)
      throws IOException {
    if (reason == null) {
      json.writeNullField(field);
      return;
    }
    json.writeObjectFieldStart(field);
    json.writeStringField("code", reason.code());
    json.writeStringField("message", reason.message());
    json.writeEndObject();
  }

  private static void flow(
      JsonGenerator json,
      String field,
      Agreement.@Nullable Flow flow,
      boolean counted,
      @Nullable Long packets)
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
    if (counted) {
      json.writeObjectField("packets", packets);
    }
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
