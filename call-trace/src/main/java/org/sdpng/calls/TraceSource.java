package org.sdpng.calls;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.sdpng.SdpngException;
import org.sdpng.calls.capture.CaptureReader;

/**
 * An input whose first bytes have been looked at.
 *
 * @param stream the whole input, decompressed
 */
record TraceSource(InputStream stream, byte[] head) {
  static TraceSource open(InputStream in) throws IOException {
    TraceSource source = peek(new Borrowed(in));
    if (source.head.length < 3
        || source.head[0] != 0x1F
        || source.head[1] != (byte) 0x8B
        || source.head[2] != 8) {
      return source;
    }
    try {
      return peek(new GZIPInputStream(source.stream, 1 << 16));
    } catch (EOFException | ZipException damaged) {
      throw new SdpngException(
          "not-a-description",
          "this begins as a gzip file, but nothing can be decompressed from it");
    }
  }

  boolean isCapture() {
    return CaptureReader.recognizes(head);
  }

  private static TraceSource peek(InputStream in) throws IOException {
    PushbackInputStream stream = new PushbackInputStream(in, CaptureReader.HEAD);
    byte[] head = stream.readNBytes(CaptureReader.HEAD);
    stream.unread(head);
    return new TraceSource(stream, head);
  }

  /** The caller's stream, which is never closed here. */
  private static final class Borrowed extends FilterInputStream {
    Borrowed(InputStream in) {
      super(in);
    }

    @Override
    public void close() {}

    /**
     * Java looks for the next member of a gzip file only if bytes are available, and on a pipe they
     * may not be yet.
     */
    @Override
    public int available() {
      return 1;
    }
  }
}
