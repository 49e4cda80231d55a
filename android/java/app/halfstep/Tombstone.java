package app.halfstep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the backtrace from Android's record of a native crash, whose format is debuggerd's
 * tombstone.proto. The record also holds memory and logs, which stay out of a report.
 */
final class Tombstone {
  private static final int CRASHED_THREAD_ID = 6;
  private static final int THREADS = 16;
  private static final int MAP_KEY = 1;
  private static final int MAP_VALUE = 2;
  private static final int THREAD_FRAMES = 4;
  private static final int FRAME_ADDRESS = 1;
  private static final int FRAME_FUNCTION = 4;
  private static final int FRAME_FILE = 6;

  private Tombstone() {}

  /** A line for each frame of the thread that crashed: its address, library and function. */
  static String backtrace(InputStream record) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] piece = new byte[8192];
    for (int length; (length = record.read(piece)) >= 0; ) {
      bytes.write(piece, 0, length);
    }
    try {
      return backtrace(ByteBuffer.wrap(bytes.toByteArray()));
    } catch (BufferUnderflowException | IllegalArgumentException malformed) {
      throw new IOException("it is not a whole tombstone", malformed);
    }
  }

  private static String backtrace(ByteBuffer tombstone) {
    StringBuilder lines = new StringBuilder();
    long crashed = number(tombstone, CRASHED_THREAD_ID);
    for (ByteBuffer thread : values(tombstone, THREADS)) {
      if (number(thread, MAP_KEY) != crashed) {
        continue;
      }
      for (ByteBuffer frame : values(value(thread, MAP_VALUE), THREAD_FRAMES)) {
        String file = text(frame, FRAME_FILE);
        String line =
            String.join(
                " ",
                Long.toHexString(number(frame, FRAME_ADDRESS)),
                file.substring(file.lastIndexOf('/') + 1),
                text(frame, FRAME_FUNCTION));
        lines.append('\n').append(line.trim());
      }
    }
    return lines.toString();
  }

  private static long number(ByteBuffer message, int field) {
    ByteBuffer value = value(message, field);
    return value.hasRemaining() ? takeNumber(value) : 0;
  }

  private static String text(ByteBuffer message, int field) {
    return UTF_8.decode(value(message, field)).toString();
  }

  private static ByteBuffer value(ByteBuffer message, int field) {
    List<ByteBuffer> values = values(message, field);
    return values.isEmpty() ? ByteBuffer.allocate(0) : values.get(0);
  }

  /** The bytes of each value that a protocol buffer has for a field. */
  private static List<ByteBuffer> values(ByteBuffer message, int field) {
    List<ByteBuffer> values = new ArrayList<>();
    ByteBuffer rest = message.duplicate();
    while (rest.hasRemaining()) {
      long tag = takeNumber(rest);
      int length = takeLength(rest, (int) tag & 7);
      ByteBuffer value = rest.slice();
      value.limit(length);
      rest.position(rest.position() + length);
      if (tag >> 3 == field) {
        values.add(value);
      }
    }
    return values;
  }

  private static int takeLength(ByteBuffer rest, int wireType) {
    switch (wireType) {
      case 0:
        ByteBuffer ahead = rest.slice();
        takeNumber(ahead);
        return ahead.position();
      case 1:
        return Long.BYTES;
      case 2:
        return (int) takeNumber(rest);
      case 5:
        return Integer.BYTES;
      default:
        throw new IllegalArgumentException("wire type " + wireType);
    }
  }

  private static long takeNumber(ByteBuffer rest) {
    long number = 0;
    for (int shift = 0; ; shift += 7) {
      byte part = rest.get();
      number |= (part & 0x7fL) << shift;
      if (part >= 0) {
        return number;
      }
    }
  }
}
