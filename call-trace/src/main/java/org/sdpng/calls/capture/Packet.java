package org.sdpng.calls.capture;

import java.util.Arrays;
import org.sdpng.calls.message.Route;
import org.sdpng.calls.message.TransportAddress;

/**
 * The part of a frame that is still to be read. Each layer takes its header off, and notes here
 * what the next needs. Reading past the end gives zeros, so a layer need only check lengths where
 * they matter.
 */
final class Packet {
  byte[] bytes = new byte[0];
  int start;
  int end;

  /** Whether bytes that were sent are missing at the end. */
  boolean cut;

  /** How many bytes the innermost IP header promised beyond those that are here. */
  int missing;

  long frame;
  long time;
  long sourceHigh;
  long sourceLow;
  long destinationHigh;
  long destinationLow;
  int identification;

  /** How many headers that can nest have been taken off. */
  int depth;

  void reset(byte[] content, int from, int length) {
    bytes = content;
    start = from;
    end = from + length;
    cut = false;
    missing = 0;
  }

  int length() {
    return end - start;
  }

  void skip(int count) {
    start += Math.min(count, length());
  }

  int u8(int offset) {
    return offset < end - start ? bytes[start + offset] & 0xFF : 0;
  }

  int u16(int offset) {
    int at = start + offset;
    return offset + 2 <= end - start
        ? (bytes[at] & 0xFF) << 8 | bytes[at + 1] & 0xFF
        : u8(offset) << 8;
  }

  int i32(int offset) {
    if (offset + 4 > end - start) {
      return u16(offset) << 16 | u16(offset + 2);
    }
    int at = start + offset;
    return bytes[at] << 24
        | (bytes[at + 1] & 0xFF) << 16
        | (bytes[at + 2] & 0xFF) << 8
        | bytes[at + 3] & 0xFF;
  }

  long i64(int offset) {
    return (long) i32(offset) << 32 | Integer.toUnsignedLong(i32(offset + 4));
  }

  byte[] copy() {
    return Arrays.copyOfRange(bytes, start, end);
  }

  TransportAddress source(int port) {
    return new TransportAddress(sourceHigh, sourceLow, port);
  }

  TransportAddress destination(int port) {
    return new TransportAddress(destinationHigh, destinationLow, port);
  }

  /** Returns the route of a UDP, TCP or SCTP header, which all begin with the two ports. */
  Route route() {
    return new Route(source(u16(0)), destination(u16(2)));
  }

  Arrival arrival() {
    return new Arrival(frame, time);
  }
}
