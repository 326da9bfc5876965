package org.sdpng.calls.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.Agreement;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.media.AgreedStream;
import org.sdpng.vocabulary.Secrets;

/**
 * What was agreed for one stream, and the RTP that flowed under that exchange. A count is null
 * where the input cannot tell: in a log, and for a flow that is absent or is not RTP over UDP. It
 * holds no key or password. Immutable and thread-safe.
 *
 * @param agreed what each side is to send, and where
 * @param whyOffererIsSilent why the offerer is to send nothing; null if it is to send
 * @param whyAnswererIsSilent the same for the answerer
 * @param preconditions whether the stream must wait for resources (RFC 3312)
 * @param configuration the offer's potential configuration that is in use (RFC 5939), or null
 * @param packetsFromOfferer the RTP packets sent to the answerer's address and port
 * @param packetsFromAnswerer the RTP packets sent to the offerer's address and port
 */
public record StreamTraffic(
    Agreement.Stream agreed,
    @Nullable Reason whyOffererIsSilent,
    @Nullable Reason whyAnswererIsSilent,
    AgreedStream.Preconditions preconditions,
    @Nullable Integer configuration,
    @Nullable Long packetsFromOfferer,
    @Nullable Long packetsFromAnswerer) {

  /** Returns the streams of a checked exchange, with no counts, from its verdict's two views. */
  public static List<StreamTraffic> of(Agreement agreement, List<AgreedStream> asOfferer) {
    List<StreamTraffic> streams = new ArrayList<>();
    for (AgreedStream stream : asOfferer) {
      Agreement.Stream agreed = agreement.streams().get(streams.size());
      streams.add(
          new StreamTraffic(
              new Agreement.Stream(
                  agreed.name(),
                  agreed.media(),
                  agreed.accepted(),
                  withoutSecrets(agreed.fromOfferer()),
                  withoutSecrets(agreed.fromAnswerer())),
              stream.local().whySilent().orElse(null),
              stream.remote().whySilent().orElse(null),
              stream.preconditions(),
              stream.configuration().isPresent() ? stream.configuration().getAsInt() : null,
              null,
              null));
    }
    return List.copyOf(streams);
  }

  /** Returns this stream with counts. */
  public StreamTraffic withPackets(@Nullable Long fromOfferer, @Nullable Long fromAnswerer) {
    return new StreamTraffic(
        agreed,
        whyOffererIsSilent,
        whyAnswererIsSilent,
        preconditions,
        configuration,
        fromOfferer,
        fromAnswerer);
  }

  private static Agreement.@Nullable Flow withoutSecrets(Agreement.@Nullable Flow flow) {
    if (flow == null) {
      return null;
    }
    List<Agreement.Format> formats = new ArrayList<>();
    for (Agreement.Format format : flow.formats()) {
      Map<String, String> parameters = new HashMap<>(format.parameters());
      parameters.replaceAll(Secrets::formatParameter);
      formats.add(new Agreement.Format(format.name(), format.payloadType(), parameters));
    }
    return new Agreement.Flow(flow.protocol(), flow.address(), flow.port(), flow.ice(), formats);
  }
}
