package dev.gangway.internal.bindings.crypto;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.util.Arrays;

/** RIPEMD-160, which the JDK lacks and cryptocurrency packages use. */
final class Ripemd160 extends MessageDigest implements Cloneable {
  static final String NAME = "RIPEMD-160";

  private static final int BLOCK = 64;
  private static final int[] START = {0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0};
  private static final int[] LEFT_ADDENDS = {0, 0x5a827999, 0x6ed9eba1, 0x8f1bbcdc, 0xa953fd4e};
  private static final int[] RIGHT_ADDENDS = {0x50a28be6, 0x5c4dd124, 0x6d703ef3, 0x7a6d76e9, 0};

  /** Reorders the block's words from one round to the next. */
  private static final int[] PERMUTATION = {7, 4, 13, 1, 10, 6, 15, 3, 12, 0, 9, 5, 2, 14, 11, 8};

  /** By round, then by word. */
  private static final int[][] ROTATIONS = {
    {11, 14, 15, 12, 5, 8, 7, 9, 11, 13, 14, 15, 6, 7, 9, 8},
    {12, 13, 11, 15, 6, 9, 9, 7, 12, 15, 11, 13, 7, 8, 7, 7},
    {13, 15, 14, 11, 7, 7, 6, 8, 13, 14, 13, 12, 5, 5, 6, 9},
    {14, 11, 12, 14, 8, 6, 5, 5, 15, 12, 15, 14, 9, 9, 8, 6},
    {15, 12, 13, 13, 9, 5, 8, 6, 14, 11, 12, 11, 8, 6, 5, 5},
  };

  private int[] state = START.clone();
  private int[] words = new int[BLOCK / 4];
  private long length;

  Ripemd160() {
    super(NAME);
  }

  @Override
  protected void engineUpdate(byte input) {
    int at = (int) (length++ % BLOCK);
    words[at / 4] = (words[at / 4] >>> 8) | (input << 24);
    if (at == BLOCK - 1) {
      int[] left = line(false);
      int[] right = line(true);
      int[] before = state.clone();
      for (int i = 0; i < 5; i++) {
        state[i] = before[(i + 1) % 5] + left[(i + 2) % 5] + right[(i + 3) % 5];
      }
    }
  }

  @Override
  protected void engineUpdate(byte[] input, int offset, int count) {
    for (int i = 0; i < count; i++) {
      engineUpdate(input[offset + i]);
    }
  }

  private int[] line(boolean right) {
    int a = state[0];
    int b = state[1];
    int c = state[2];
    int d = state[3];
    int e = state[4];
    int[] order = new int[16];
    Arrays.setAll(order, i -> right ? (9 * i + 5) % 16 : i);
    for (int round = 0; round < 5; round++) {
      int addend = right ? RIGHT_ADDENDS[round] : LEFT_ADDENDS[round];
      for (int i = 0; i < 16; i++) {
        int word = order[i];
        int sum = a + mix(right ? 4 - round : round, b, c, d) + words[word] + addend;
        int next = Integer.rotateLeft(sum, ROTATIONS[round][word]) + e;
        a = e;
        e = d;
        d = Integer.rotateLeft(c, 10);
        c = b;
        b = next;
        order[i] = PERMUTATION[word];
      }
    }
    return new int[] {a, b, c, d, e};
  }

  private static int mix(int kind, int x, int y, int z) {
    return switch (kind) {
      case 0 -> x ^ y ^ z;
      case 1 -> (x & y) | (~x & z);
      case 2 -> (x | ~y) ^ z;
      case 3 -> (x & z) | (y & ~z);
      default -> x ^ (y | ~z);
    };
  }

  @Override
  protected byte[] engineDigest() {
    long bits = length * 8;
    engineUpdate((byte) 0x80);
    while (length % BLOCK != BLOCK - 8) {
      engineUpdate((byte) 0);
    }
    for (int shift = 0; shift < 64; shift += 8) {
      engineUpdate((byte) (bits >>> shift));
    }
    byte[] result = new byte[20];
    ByteBuffer.wrap(result).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(state);
    engineReset();
    return result;
  }

  @Override
  protected void engineReset() {
    state = START.clone();
    length = 0;
  }

  @Override
  public Object clone() throws CloneNotSupportedException {
    Ripemd160 copy = (Ripemd160) super.clone();
    copy.state = state.clone();
    copy.words = words.clone();
    return copy;
  }
}
