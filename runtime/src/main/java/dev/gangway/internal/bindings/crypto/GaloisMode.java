package dev.gangway.internal.bindings.crypto;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import javax.crypto.Cipher;

/**
 * GCM. The JDK holds output back, all of it when decrypting, so the output comes from GCM's counter
 * stream, and the JDK encrypts the plain text alongside for the sake of its tag.
 */
final class GaloisMode implements AesMode {
  private static final int COUNTER_OFFSET = 12;

  private final boolean encrypts;
  private final Cipher blocks;
  private final Cipher tagger;
  private final byte[] counter;
  private byte[] keyStream = new byte[0];
  private int used;

  GaloisMode(boolean encrypts, byte[] key, byte[] iv) {
    this.encrypts = encrypts;
    blocks = AesMode.open("ecb", true, key, new byte[0]);
    tagger = AesMode.open("gcm", true, key, iv);
    // The tag of an empty message is the encrypted first counter, whatever the length of the IV.
    byte[] emptyTag = tagOf(AesMode.open("gcm", true, key, iv));
    counter = AesMode.apply(AesMode.open("ecb", false, key, new byte[0]), emptyTag, 0, BLOCK);
  }

  void associate(byte[] data) {
    tagger.updateAAD(data);
  }

  @Override
  public byte[] update(byte[] input) {
    byte[] output = new byte[input.length];
    for (int i = 0; i < input.length; i++) {
      if (used == keyStream.length) {
        refill(Math.min(Math.ceilDiv(input.length - i, BLOCK), 1024));
      }
      output[i] = (byte) (input[i] ^ keyStream[used++]);
    }
    tagger.update(encrypts ? input : output);
    return output;
  }

  private void refill(int blockCount) {
    ByteBuffer counters = ByteBuffer.allocate(blockCount * BLOCK);
    ByteBuffer current = ByteBuffer.wrap(counter);
    while (counters.hasRemaining()) {
      current.putInt(COUNTER_OFFSET, current.getInt(COUNTER_OFFSET) + 1);
      counters.put(counter);
    }
    keyStream = AesMode.apply(blocks, counters.array(), 0, counters.capacity());
    used = 0;
  }

  @Override
  public byte[] finish() {
    return tagOf(tagger);
  }

  private static byte[] tagOf(Cipher cipher) {
    try {
      byte[] rest = cipher.doFinal();
      return Arrays.copyOfRange(rest, rest.length - BLOCK, rest.length);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("the JDK made no GCM tag", e);
    }
  }
}
