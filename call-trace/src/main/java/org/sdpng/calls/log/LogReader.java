package org.sdpng.calls.log;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.calls.message.Omissions;
import org.sdpng.calls.message.Sighting;
import org.sdpng.calls.model.Location;
import org.sdpng.text.Words;

/** Reads one log from its first byte to its last. */
public final class LogReader {
  private static final int SAMPLE = 1 << 16;
  private static final int ESCAPE = 0x1B;

  private LogReader() {}

  /**
   * Hands on each message and each bare description.
   *
   * @param head the first bytes of the stream, which it still holds
   */
  public static void read(
      InputStream stream,
      byte[] head,
      Limits limits,
      Consumer<Sighting> sightings,
      Omissions omissions)
      throws IOException {
    LogInput in = new LogInput(WideText.narrowed(stream, head));
    if (in.peek(0) == 0xEF && in.peek(1) == 0xBB && in.peek(2) == 0xBF) {
      for (int i = 0; i < 3; i++) {
        in.read();
      }
    }
    if (isBinary(in)) {
      return;
    }
    LogScanner scanner = new LogScanner(limits, sightings, omissions);
    LineStage lines =
        new HexDump(
            new WrappedDump(
                new Continuations(
                    new EncodedRuns(new SpeltLineEnds(new DissectionTree(scanner))))));
    int longest = Math.min(limits.get(Limit.SDP_BYTES), 1 << 28);
    long textUntil = 0;
    while (in.peek(0) >= 0) {
      if (in.position() >= textUntil && JsonWalk.begins(in)) {
        in.mark();
        if (new JsonWalk(in, lines, scanner, longest, null).read()) {
          in.unmark();
          continue;
        }
        textUntil = in.position() + 1;
        in.turnBack();
      }
      LogLine line = in.readLine(longest);
      scanner.unendedLine = in.peek(0) < 0 && in.line() == line.number() ? line.number() : 0;
      lines.accept(line);
    }
    lines.flush();
    if (in.isBroken()) {
      omissions.warning(
          "input-cut-off",
          "the compressed file ends early or is damaged; what stands before was read",
          new Location(Location.Unit.LINE, in.line()));
    }
  }

  /**
   * A recording is not searched to its end. Zeros at the start do not count, because rotating a log
   * leaves them.
   */
  private static boolean isBinary(LogInput in) throws IOException {
    int controls = 0;
    boolean begun = false;
    for (int at = 0; at < SAMPLE; at++) {
      int next = in.peek(at);
      if (next < 0) {
        return false;
      }
      begun |= next != 0;
      controls += begun && next < ' ' && next != ESCAPE && !Words.isSpace(next) ? 1 : 0;
    }
    return controls > SAMPLE / 20;
  }
}
