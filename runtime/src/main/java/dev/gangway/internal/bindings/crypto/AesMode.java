package dev.gangway.internal.bindings.crypto;

import java.security.GeneralSecurityException;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** One AES operation that hands over its output at the same points as OpenSSL. */
sealed interface AesMode permits BlockMode, CounterMode, GaloisMode {
  int BLOCK = 16;

  /** Says why the input cannot end where it does. */
  final class BadInput extends Exception {
    private static final long serialVersionUID = 1L;

    BadInput(String reason) {
      super(reason);
    }
  }

  byte[] update(byte[] input);

  /** Returns the last of the output, or for an authenticated mode the tag. */
  byte[] finish() throws BadInput;

  /** Returns an unpadded cipher. {@code iv} is empty for ECB. */
  static Cipher open(String mode, boolean encrypts, byte[] key, byte[] iv) {
    try {
      Cipher cipher = Cipher.getInstance("AES/" + mode + "/NoPadding");
      cipher.init(
          encrypts ? Cipher.ENCRYPT_MODE : Cipher.DECRYPT_MODE,
          new SecretKeySpec(key, "AES"),
          switch (mode) {
            case "ecb" -> null;
            case "gcm" -> new GCMParameterSpec(BLOCK * 8, iv);
            default -> new IvParameterSpec(iv);
          });
      return cipher;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this JDK cannot run AES in " + mode + " mode", e);
    }
  }

  static byte[] apply(Cipher cipher, byte[] input, int start, int end) {
    byte[] output = cipher.update(input, start, end - start);
    return output == null ? new byte[0] : output;
  }
}
