package org.sdpng.calls;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Writes frames as pcap or pcapng. */
final class CaptureFile {
  static final int ETHERNET = 1;
  static final int RAW = 101;
  static final long START_SECONDS = 1_767_225_600;

  private record Frame(long millis, byte[] bytes) {}

  private final int linkType;
  private final List<Frame> frames = new ArrayList<>();
  private int snapLength = 1 << 18;

  CaptureFile(int linkType) {
    this.linkType = linkType;
  }

  static CaptureFile of(int linkType, List<byte[]> frames) {
    CaptureFile file = new CaptureFile(linkType);
    frames.forEach(frame -> file.add(file.frames.size(), frame));
    return file;
  }

  void add(long millis, byte[] frame) {
    frames.add(new Frame(millis, frame));
  }

  CaptureFile snappedAt(int length) {
    snapLength = length;
    return this;
  }

  byte[] pcap() {
    return pcap(ByteOrder.LITTLE_ENDIAN, false);
  }

  byte[] pcap(ByteOrder order, boolean nanoseconds) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(
        buffer(24, order)
            .putInt(nanoseconds ? 0xA1B23C4D : 0xA1B2C3D4)
            .putShort((short) 2)
            .putShort((short) 4)
            .putLong(0)
            .putInt(snapLength)
            .putInt(linkType)
            .array());
    for (Frame frame : frames) {
      int kept = Math.min(snapLength, frame.bytes.length);
      file.writeBytes(
          buffer(16 + kept, order)
              .putInt((int) (START_SECONDS + frame.millis / 1000))
              .putInt((int) (frame.millis % 1000) * (nanoseconds ? 1_000_000 : 1000))
              .putInt(kept)
              .putInt(frame.bytes.length)
              .put(frame.bytes, 0, kept)
              .array());
    }
    return file.toByteArray();
  }

  /** Its interface counts time in milliseconds, which is not the default. */
  byte[] pcapng(ByteOrder order) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(
        block(
            0x0A0D0D0A,
            buffer(16, order)
                .putInt(0x1A2B3C4D)
                .putShort((short) 1)
                .putShort((short) 0)
                .putLong(-1)));
    file.writeBytes(
        block(
            1,
            buffer(20, order)
                .putShort((short) linkType)
                .putShort((short) 0)
                .putInt(snapLength)
                .putShort((short) 9)
                .putShort((short) 1)
                .put((byte) 3)));
    for (Frame frame : frames) {
      int kept = Math.min(snapLength, frame.bytes.length);
      long time = START_SECONDS * 1000 + frame.millis;
      file.writeBytes(
          block(
              6,
              buffer(20 + kept + (-kept & 3), order)
                  .putInt(0)
                  .putInt((int) (time >> 32))
                  .putInt((int) time)
                  .putInt(kept)
                  .putInt(frame.bytes.length)
                  .put(frame.bytes, 0, kept)));
    }
    return file.toByteArray();
  }

  private static byte[] block(int type, ByteBuffer body) {
    int length = body.capacity() + 12;
    return buffer(length, body.order())
        .putInt(type)
        .putInt(length)
        .put(body.array())
        .putInt(length)
        .array();
  }

  private static ByteBuffer buffer(int size, ByteOrder order) {
    return ByteBuffer.allocate(size).order(order);
  }
}
