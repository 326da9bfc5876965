package org.sdpng.negotiation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.vocabulary.Secrets;

/**
 * What an offer and its answer come to. Immutable and thread-safe.
 *
 * @param violations an error for each fault that keeps the call from working or makes it unsafe;
 *     when strict, for each rule that the answer breaks
 * @param streams the actual configuration of each offered stream, in order
 */
public record Agreement(List<Diagnostic> violations, List<Stream> streams) {
  /** Copies the lists. */
  public Agreement {
    violations = List.copyOf(violations);
    streams = List.copyOf(streams);
  }

  /** Returns whether the answer has no such fault. */
  public boolean isValid() {
    return violations.isEmpty();
  }

  /**
   * One stream.
   *
   * @param name the name of the offer's component
   * @param media its media type, or null
   * @param accepted whether it is set up, if only on hold
   * @param fromOfferer what the offerer sends, or null if it sends nothing
   * @param fromAnswerer what the answerer sends, or null if it sends nothing
   */
  public record Stream(
      String name,
      @Nullable String media,
      boolean accepted,
      @Nullable Flow fromOfferer,
      @Nullable Flow fromAnswerer) {}

  /**
   * What one side sends, and where.
   *
   * @param protocol the protocol, such as {@code RTP/AVP}; null if the transport is of another
   *     package
   * @param address the receiver's address, or null if it gave none
   * @param port the receiver's port, or null if it gave none
   * @param ice whether ICE will settle the address and port, so that these are only defaults
   * @param formats what it may send, in the receiver's order of preference
   */
  public record Flow(
      @Nullable String protocol,
      @Nullable String address,
      @Nullable Integer port,
      boolean ice,
      List<Format> formats) {
    /** Copies the formats. */
    public Flow {
      formats = List.copyOf(formats);
    }
  }

  /**
   * One format that a side may send.
   *
   * @param name its name, such as {@code opus/48000/2}
   * @param payloadType the number to send it with, which is the receiver's; null unless it is RTP
   * @param parameters the format parameters that the sender must keep to; one without a name has
   *     the key {@code ""}
   */
  public record Format(String name, @Nullable Integer payloadType, Map<String, String> parameters) {
    /** Copies the parameters, sorted by name. */
    public Format {
      parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
    }

    /** Hides any key or password among the parameters. */
    @Override
    public String toString() {
      Map<String, String> shown = new TreeMap<>(parameters);
      shown.replaceAll(Secrets::formatParameter);
      return "Format[name=" + name + ", payloadType=" + payloadType + ", parameters=" + shown + "]";
    }
  }
}
