package dev.gangway.internal.bindings.crypto;

import java.security.MessageDigest;
import java.util.Arrays;

/** HMAC (RFC 2104). The JDK's own takes neither an empty key nor a digest of ours. */
final class Hmac extends MessageDigest {
  private final MessageDigest digest;
  private final byte[] innerPad;
  private final byte[] outerPad;

  Hmac(String digestName, byte[] key) {
    super("HMAC");
    digest = Digests.named(digestName);
    int size = Digests.blockSize(digest);
    innerPad = Arrays.copyOf(key.length > size ? digest.digest(key) : key, size);
    outerPad = innerPad.clone();
    for (int i = 0; i < size; i++) {
      innerPad[i] ^= 0x36;
      outerPad[i] ^= 0x5c;
    }
    digest.update(innerPad);
  }

  @Override
  protected void engineUpdate(byte input) {
    digest.update(input);
  }

  @Override
  protected void engineUpdate(byte[] input, int offset, int length) {
    digest.update(input, offset, length);
  }

  @Override
  protected byte[] engineDigest() {
    byte[] inner = digest.digest();
    digest.update(outerPad);
    byte[] result = digest.digest(inner);
    digest.update(innerPad);
    return result;
  }

  @Override
  protected void engineReset() {
    digest.reset();
    digest.update(innerPad);
  }
}
