package org.sdpng.calls.log;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;

/** The bytes of a log, with their line numbers and a short way back. */
final class LogInput {
  /** How far a reader can get and still turn back. */
  private static final int REACH = 1 << 20;

  private final InputStream in;
  private final boolean counting;
  private byte[] buffer;
  private int at;
  private int end;
  private long base;
  private int line;
  private int mark = -1;
  private int markedLine;
  private boolean ended;
  private boolean broken;

  LogInput(InputStream in) {
    this.in = in;
    this.buffer = new byte[1 << 16];
    this.counting = true;
    this.line = 1;
  }

  /** Reads a string that stands on one line of the log. */
  LogInput(String text, int line) {
    this.in = InputStream.nullInputStream();
    this.buffer = text.getBytes(ISO_8859_1);
    this.end = buffer.length;
    this.ended = true;
    this.counting = false;
    this.line = line;
  }

  int line() {
    return line;
  }

  long position() {
    return base + at;
  }

  /** Returns whether compressed input ended early, or was damaged. */
  boolean isBroken() {
    return broken;
  }

  /** Returns the byte that is some way ahead, or -1. */
  int peek(int ahead) throws IOException {
    while (at + ahead >= end) {
      if (!fill()) {
        return -1;
      }
    }
    return buffer[at + ahead] & 0xFF;
  }

  int read() throws IOException {
    int next = peek(0);
    if (next >= 0) {
      at++;
    }
    if (counting
        && line < Integer.MAX_VALUE
        && (next == '\n'
            || (next == '\r' && peek(0) != '\n' && (peek(0) != '\r' || peek(1) != '\n')))) {
      line++;
    }
    return next;
  }

  /** Returns the next line without its end, or as much of it as a length allows. */
  LogLine readLine(int longest) throws IOException {
    int number = line;
    int length = 0;
    int next = peek(0);
    while (next >= 0 && next != '\n' && next != '\r' && length < longest) {
      length++;
      next = at + length < end ? buffer[at + length] & 0xFF : peek(length);
    }
    String text = new String(buffer, at, length, ISO_8859_1);
    at += length;
    if (next == '\r' && peek(1) == '\r' && peek(2) == '\n') {
      at += 2;
    } else if (next == '\r' && peek(1) == '\n') {
      at++;
    }
    boolean whole = next < 0 || next == '\n' || next == '\r';
    if (whole) {
      read();
    }
    return new LogLine(text, number, !whole || (next < 0 && broken));
  }

  void mark() {
    mark = at;
    markedLine = line;
  }

  void unmark() {
    mark = -1;
  }

  /** Goes back to the mark, if it is still within reach. */
  void turnBack() {
    if (mark >= 0) {
      at = mark;
      line = markedLine;
      mark = -1;
    }
  }

  private boolean fill() throws IOException {
    if (ended) {
      return false;
    }
    if (mark >= 0 && at - mark > REACH) {
      mark = -1;
    }
    if (end == buffer.length) {
      int keep = mark >= 0 ? mark : at;
      byte[] room = end - keep > buffer.length / 2 ? new byte[buffer.length * 2] : buffer;
      System.arraycopy(buffer, keep, room, 0, end - keep);
      buffer = room;
      base += keep;
      at -= keep;
      end -= keep;
      mark = mark >= 0 ? 0 : -1;
    }
    try {
      int count = in.read(buffer, end, buffer.length - end);
      ended = count < 0;
      end += Math.max(0, count);
    } catch (EOFException | ZipException damaged) {
      ended = true;
      broken = true;
    }
    return !ended;
  }
}
