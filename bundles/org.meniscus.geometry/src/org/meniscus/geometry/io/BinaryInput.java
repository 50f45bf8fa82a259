package org.meniscus.geometry.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads the numbers of a binary file. */
final class BinaryInput implements Input {
  private final String file;
  private final ByteBuffer buffer;

  BinaryInput(String file, byte[] bytes, int start, ByteOrder order) {
    this.file = file;
    buffer = ByteBuffer.wrap(bytes).order(order).position(start);
  }

  int remaining() {
    return buffer.remaining();
  }

  double read(Scalar type) throws MeshFileException {
    if (buffer.remaining() < type.bytes()) {
      throw error("the file ends too early; it may be cut short");
    }
    return switch (type) {
      case INT8 -> buffer.get();
      case UINT8 -> Byte.toUnsignedInt(buffer.get());
      case INT16 -> buffer.getShort();
      case UINT16 -> Short.toUnsignedInt(buffer.getShort());
      case INT32 -> buffer.getInt();
      case UINT32 -> Integer.toUnsignedLong(buffer.getInt());
      case FLOAT32 -> buffer.getFloat();
      case FLOAT64 -> buffer.getDouble();
    };
  }

  @Override
  public MeshFileException error(String cause) {
    return new MeshFileException(file + ", byte " + buffer.position(), cause);
  }
}
