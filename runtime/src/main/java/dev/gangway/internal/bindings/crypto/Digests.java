package dev.gangway.internal.bindings.crypto;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** Makes digests by their names in the JDK. */
final class Digests {
  private Digests() {}

  static MessageDigest named(String name) {
    try {
      return name.equals(Ripemd160.NAME) ? new Ripemd160() : MessageDigest.getInstance(name);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this JDK's security providers have no " + name, e);
    }
  }

  static MessageDigest copy(MessageDigest digest) {
    try {
      return (MessageDigest) digest.clone();
    } catch (CloneNotSupportedException e) {
      throw new IllegalStateException("this JDK cannot copy a " + digest.getAlgorithm(), e);
    }
  }

  static int blockSize(MessageDigest digest) {
    String name = digest.getAlgorithm();
    if (name.startsWith("SHA3-")) {
      return 200 - 2 * digest.getDigestLength();
    }
    return name.equals("SHA-384") || name.startsWith("SHA-512") ? 128 : 64;
  }
}
