package dev.gangway.internal.bindings.crypto;

import dev.gangway.internal.bindings.BackgroundWork;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;

/** scrypt (RFC 7914), whose N, r and p the caller has checked. */
record Scrypt(int cost, int blockSize, int lanes) {
  private static final int SALSA_WORDS = 16;

  byte[] derive(byte[] password, byte[] salt, int size) {
    Hmac hmac = new Hmac("SHA-256", password);
    int[] lane = new int[2 * SALSA_WORDS * blockSize];
    byte[] mixed = DerivationBinding.pbkdf2(hmac, salt, 1, 4 * lane.length * lanes);
    IntBuffer words = ByteBuffer.wrap(mixed).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    int[][] table = new int[cost][lane.length];
    for (int i = 0; i < lanes; i++) {
      words.get(i * lane.length, lane);
      mixLane(lane, table);
      words.put(i * lane.length, lane);
    }
    return DerivationBinding.pbkdf2(hmac, mixed, 1, size);
  }

  private void mixLane(int[] lane, int[][] table) {
    for (int[] entry : table) {
      System.arraycopy(lane, 0, entry, 0, lane.length);
      mixBlocks(entry, lane);
    }
    int[] combined = new int[lane.length];
    for (int round = 0; round < cost; round++) {
      int[] entry = table[lane[lane.length - SALSA_WORDS] & (cost - 1)];
      for (int i = 0; i < lane.length; i++) {
        combined[i] = lane[i] ^ entry[i];
      }
      mixBlocks(combined, lane);
    }
  }

  private void mixBlocks(int[] input, int[] output) {
    BackgroundWork.checkCancelled();
    int[] state = Arrays.copyOfRange(input, input.length - SALSA_WORDS, input.length);
    int[] scratch = new int[SALSA_WORDS];
    for (int block = 0; block < 2 * blockSize; block++) {
      for (int i = 0; i < SALSA_WORDS; i++) {
        state[i] ^= input[block * SALSA_WORDS + i];
      }
      salsa8(state, scratch);
      System.arraycopy(
          state, 0, output, (block / 2 + block % 2 * blockSize) * SALSA_WORDS, SALSA_WORDS);
    }
  }

  private static void salsa8(int[] state, int[] x) {
    System.arraycopy(state, 0, x, 0, SALSA_WORDS);
    for (int round = 0; round < 8; round += 2) {
      quarterRound(x, 0, 4, 8, 12);
      quarterRound(x, 5, 9, 13, 1);
      quarterRound(x, 10, 14, 2, 6);
      quarterRound(x, 15, 3, 7, 11);
      quarterRound(x, 0, 1, 2, 3);
      quarterRound(x, 5, 6, 7, 4);
      quarterRound(x, 10, 11, 8, 9);
      quarterRound(x, 15, 12, 13, 14);
    }
    for (int i = 0; i < SALSA_WORDS; i++) {
      state[i] += x[i];
    }
  }

  private static void quarterRound(int[] x, int a, int b, int c, int d) {
    x[b] ^= Integer.rotateLeft(x[a] + x[d], 7);
    x[c] ^= Integer.rotateLeft(x[b] + x[a], 9);
    x[d] ^= Integer.rotateLeft(x[c] + x[b], 13);
    x[a] ^= Integer.rotateLeft(x[d] + x[c], 18);
  }
}
