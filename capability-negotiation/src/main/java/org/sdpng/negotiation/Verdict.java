package org.sdpng.negotiation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.checking.AnswerCheck;
import org.sdpng.negotiation.media.AgreedEnd;
import org.sdpng.negotiation.media.AgreedStream;

/**
 * A checked exchange: its agreement, and its media as either side sees them. Immutable and
 * thread-safe.
 */
public final class Verdict {
  private final AnswerCheck check;

  Verdict(AnswerCheck check) {
    this.check = check;
  }

  /** Returns the errors, and what each side will send where. */
  public Agreement agreement() {
    List<Agreement.Stream> streams = new ArrayList<>();
    for (AgreedStream stream : asOfferer()) {
      streams.add(
          new Agreement.Stream(
              stream.name(),
              stream.media().orElse(null),
              stream.isAccepted(),
              flow(stream, stream.local(), stream.remote()),
              flow(stream, stream.remote(), stream.local())));
    }
    return new Agreement(check.errors(), streams);
  }

  /** Returns each offered stream, with the offerer's end as the local one. */
  public List<AgreedStream> asOfferer() {
    return check.streams(true);
  }

  /** Returns each offered stream, with the answerer's end as the local one. */
  public List<AgreedStream> asAnswerer() {
    return check.streams(false);
  }

  private static Agreement.@Nullable Flow flow(
      AgreedStream stream, AgreedEnd sender, AgreedEnd receiver) {
    List<Agreement.Format> formats =
        sender.sends().stream()
            .map(
                codec ->
                    new Agreement.Format(
                        codec.name(), boxed(codec.payloadType()), codec.parameters()))
            .toList();
    return formats.isEmpty()
        ? null
        : new Agreement.Flow(
            stream.protocol().orElse(null),
            receiver.address().orElse(null),
            boxed(receiver.port()),
            stream.usesIce(),
            formats);
  }

  private static @Nullable Integer boxed(OptionalInt number) {
    return number.isPresent() ? number.getAsInt() : null;
  }
}
