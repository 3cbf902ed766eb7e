package dev.gangway.internal.bindings.crypto;

import javax.crypto.Cipher;

/** CTR, which is the same in both directions. */
record CounterMode(Cipher cipher) implements AesMode {
  @Override
  public byte[] update(byte[] input) {
    return AesMode.apply(cipher, input, 0, input.length);
  }

  @Override
  public byte[] finish() {
    return new byte[0];
  }
}
