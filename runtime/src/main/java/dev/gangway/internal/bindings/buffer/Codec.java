package dev.gangway.internal.bindings.buffer;

import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.engine.values.ByteRange;
import dev.gangway.internal.engine.values.Texts;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;

/** The encodings of Buffer, in the order that {@code internal/buffer/codecs.js} numbers them. */
public enum Codec {
  UTF8,
  UTF16LE,
  LATIN1,
  ASCII,
  BASE64,
  BASE64URL,
  HEX;

  private static final int MAX_STRING_LENGTH = 0x1fffffe8;
  private static final Codec[] ALL = values();

  public static Codec numbered(int number) {
    return ALL[number];
  }

  /** Returns a JavaScript string as UTF-8, on the Java heap. */
  public static byte[] utf8Of(Object text) {
    byte[] bytes = new byte[Math.toIntExact(utf8Length(text))];
    UTF8.encode(text, new ByteRange(ByteBuffer.wrap(bytes), 0, bytes.length));
    return bytes;
  }

  static long utf8Length(Object text) {
    return Texts.isAscii(text) ? Texts.length(text) : Utf8.encodedLength(Values.toJavaString(text));
  }

  /** Returns the text of bytes that it may overwrite. */
  public Object decode(byte[] bytes) {
    return decode(new ByteRange(ByteBuffer.wrap(bytes), 0, bytes.length), bytes);
  }

  /** Returns the text of some bytes. {@code scratch} saves an allocation when they fit in it. */
  Object decode(ByteRange bytes, byte[] scratch) {
    checkLength(bytes.length());
    return switch (this) {
      case UTF8 -> {
        byte[] copy = bytes.length() <= scratch.length ? scratch : new byte[bytes.length()];
        bytes.storage().get(bytes.offset(), copy, 0, bytes.length());
        yield Utf8.decode(copy, bytes.length());
      }
      case UTF16LE -> bytes.asBuffer().order(ByteOrder.LITTLE_ENDIAN).asCharBuffer().toString();
      case LATIN1 -> Texts.adopt(bytes.toArray());
      case ASCII -> Texts.adopt(clearHighBits(bytes.toArray()));
      case BASE64 -> Texts.adopt(Base64.getEncoder().encode(bytes.toArray()));
      case BASE64URL ->
          Texts.adopt(Base64.getUrlEncoder().withoutPadding().encode(bytes.toArray()));
      case HEX -> Texts.adopt(Digits.toHex(bytes));
    };
  }

  /** Writes as much of a JavaScript string as fits, and returns the number of bytes. */
  int encode(Object text, ByteRange target) {
    return switch (this) {
      case UTF8 ->
          Texts.isAscii(text)
              ? Texts.copyLatin1(text, target)
              : Utf8.encode(Values.toJavaString(text), target);
      case LATIN1, ASCII ->
          Texts.isLatin1(text)
              ? Texts.copyLatin1(text, target)
              : writeLowBytes(Values.toJavaString(text), target);
      case UTF16LE -> writeUnits(Values.toJavaString(text), target);
      case BASE64, BASE64URL -> Digits.readBase64(Values.toJavaString(text), target);
      case HEX -> Digits.readHex(Values.toJavaString(text), target);
    };
  }

  private void checkLength(long bytes) {
    long characters =
        switch (this) {
          case UTF8, LATIN1, ASCII -> bytes;
          case UTF16LE -> bytes / 2;
          case BASE64, BASE64URL -> (bytes + 2) / 3 * 4;
          case HEX -> bytes * 2;
        };
    if (characters > MAX_STRING_LENGTH) {
      throw Thrown.error(
          "ERR_STRING_TOO_LONG", "Cannot create a string longer than 0x1fffffe8 characters");
    }
  }

  private static byte[] clearHighBits(byte[] bytes) {
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] &= 0x7f;
    }
    return bytes;
  }

  private static int writeLowBytes(String text, ByteRange target) {
    int count = Math.min(text.length(), target.length());
    for (int i = 0; i < count; i++) {
      target.put(i, text.charAt(i));
    }
    return count;
  }

  private static int writeUnits(String text, ByteRange target) {
    int count = Math.min(text.length(), target.length() / 2);
    for (int i = 0; i < count; i++) {
      target.put(2 * i, text.charAt(i));
      target.put(2 * i + 1, text.charAt(i) >> 8);
    }
    return 2 * count;
  }
}
