package dev.gangway.internal.napi.functions;

import com.oracle.truffle.js.runtime.BigInt;
import com.oracle.truffle.js.runtime.Errors;
import dev.gangway.internal.napi.abi.Out;
import dev.gangway.internal.napi.abi.Status;
import dev.gangway.internal.napi.env.Env;
import dev.gangway.internal.platform.Memory;
import java.math.BigInteger;
import java.nio.ByteBuffer;

/** BigInts, as 64-bit integers and as words of magnitude, lowest first. */
final class BigIntsApi {
  /** V8's limit of 2^30 bits. */
  private static final long MAX_WORDS = 1 << 24;

  private BigIntsApi() {}

  static void createBigintInt64(Env env, long value, long result) {
    env.give(result, BigInt.valueOf(value));
  }

  static void createBigintUint64(Env env, long value, long result) {
    env.give(result, BigInt.valueOfUnsigned(value));
  }

  static void createBigintWords(Env env, int signBit, long count, long words, long result) {
    Status.INVALID_ARG.unless(count >= 0 && count <= Integer.MAX_VALUE);
    if (count > MAX_WORDS) {
      throw Errors.createRangeError("Maximum BigInt size exceeded");
    }
    ByteBuffer magnitude = ByteBuffer.allocate((int) count * Long.BYTES);
    for (long i = count - 1; i >= 0; i--) {
      magnitude.putLong(Memory.getLong(words + i * Long.BYTES));
    }
    @SuppressWarnings("ByteBufferBackingArray")
    BigInteger value = new BigInteger(signBit == 0 ? 1 : -1, magnitude.array());
    env.give(result, BigInt.fromBigInteger(value));
  }

  private static BigInteger bigInteger(Env env, long value) {
    return env.value(value, BigInt.class, Status.BIGINT_EXPECTED).bigIntegerValue();
  }

  static void getValueBigintInt64(Env env, long value, long result, long lossless) {
    BigInteger number = bigInteger(env, value);
    Out.word(result, number.longValue());
    Out.bool(lossless, number.bitLength() < Long.SIZE);
  }

  static void getValueBigintUint64(Env env, long value, long result, long lossless) {
    BigInteger number = bigInteger(env, value);
    Out.word(result, number.longValue());
    Out.bool(lossless, number.signum() >= 0 && number.bitLength() <= Long.SIZE);
  }

  static void getValueBigintWords(Env env, long value, long signBit, long count, long words) {
    BigInteger number = bigInteger(env, value);
    Status.INVALID_ARG.unless((signBit == 0) == (words == 0));
    BigInteger magnitude = number.abs();
    int needed = Math.ceilDiv(magnitude.bitLength(), Long.SIZE);
    if (words != 0) {
      Memory.putInt(signBit, number.signum() < 0 ? 1 : 0);
      byte[] highestFirst = magnitude.toByteArray();
      long room = Math.min(needed, Memory.getLong(count)) * Long.BYTES;
      for (int i = 0; i < room; i++) {
        Memory.putByte(
            words + i, i < highestFirst.length ? highestFirst[highestFirst.length - 1 - i] : 0);
      }
    }
    Out.word(count, needed);
  }
}
