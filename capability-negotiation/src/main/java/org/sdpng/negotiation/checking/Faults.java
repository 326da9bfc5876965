package org.sdpng.negotiation.checking;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sdpng.Diagnostic;
import org.sdpng.internal.Findings;
import org.sdpng.negotiation.rules.Violations;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.view.Source;

/**
 * Judges and places the violations of the session or of one stream.
 *
 * @param stream the stream's position, or -1 for the session
 * @param subject what its messages begin with
 */
record Faults(
    Findings errors,
    Findings warnings,
    Source source,
    boolean strict,
    boolean webRtc,
    int stream,
    Supplier<String> subject)
    implements Violations {
  Faults of(MediaStream offered, boolean inWebRtc) {
    return new Faults(
        errors,
        warnings,
        source,
        strict,
        inWebRtc,
        offered.position(),
        () ->
            "stream "
                + (offered.position() + 1)
                + (offered.media().isEmpty() ? "" : " (" + offered.media() + ")")
                + ": ");
  }

  @Override
  public void error(String code, @Nullable String line, String message) {
    errors.add(source.place(Diagnostic.error(code, subject.get() + message), stream, line));
  }

  @Override
  public void broken(String code, @Nullable String line, String message) {
    if (strict) {
      error(code, line, message);
    } else {
      warning(code, line, message);
    }
  }

  @Override
  public void brokenInWebRtc(String code, @Nullable String line, String message) {
    if (webRtc) {
      error(code, line, message);
    } else {
      broken(code, line, message);
    }
  }

  @Override
  public void warning(String code, @Nullable String line, String message) {
    warnings.add(source.place(Diagnostic.warning(code, subject.get() + message), stream, line));
  }
}
