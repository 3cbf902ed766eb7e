package dev.gangway.internal.bindings.crypto;

import java.nio.ByteBuffer;
import java.util.Arrays;
import javax.crypto.Cipher;

/** ECB and CBC. The PKCS#7 padding is done here, because it can be turned off midway. */
final class BlockMode implements AesMode {
  private final Cipher cipher;
  private final boolean encrypts;
  private boolean padded = true;
  private byte[] held = new byte[0];

  BlockMode(String mode, boolean encrypts, byte[] key, byte[] iv) {
    this.encrypts = encrypts;
    cipher = AesMode.open(mode, encrypts, key, iv);
  }

  void setPadded(boolean padded) {
    this.padded = padded;
  }

  @Override
  public byte[] update(byte[] input) {
    byte[] all = ByteBuffer.allocate(held.length + input.length).put(held).put(input).array();
    // The last whole block may turn out to hold the padding.
    int end = Math.max(padded && !encrypts ? all.length - 1 : all.length, 0) / BLOCK * BLOCK;
    held = Arrays.copyOfRange(all, end, all.length);
    return AesMode.apply(cipher, all, 0, end);
  }

  @Override
  public byte[] finish() throws BadInput {
    byte[] last = held;
    if (padded && encrypts) {
      last = Arrays.copyOf(held, BLOCK);
      Arrays.fill(last, held.length, BLOCK, (byte) (BLOCK - held.length));
    }
    if (last.length != BLOCK && (padded || last.length != 0)) {
      throw new BadInput("partial block");
    }
    byte[] output = AesMode.apply(cipher, last, 0, last.length);
    return padded && !encrypts ? unpad(output) : output;
  }

  private static byte[] unpad(byte[] block) throws BadInput {
    int count = block[BLOCK - 1];
    boolean valid = count >= 1 && count <= BLOCK;
    for (int i = 0; i < BLOCK; i++) {
      valid &= i < BLOCK - count || block[i] == count;
    }
    if (!valid) {
      throw new BadInput("bad padding");
    }
    return Arrays.copyOf(block, BLOCK - count);
  }
}
