package org.sdpng.calls.log;

/** One step between the lines of a log and the scanner. */
interface LineStage {
  void accept(LogLine line);

  /** Ends a run of lines: whatever is held back is handed on. */
  void flush();
}
