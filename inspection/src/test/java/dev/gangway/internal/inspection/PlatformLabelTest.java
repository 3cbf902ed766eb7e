package dev.gangway.internal.inspection;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformLabelTest {
  @ParameterizedTest
  @CsvSource({
    "prebuilds/linux-x64/a.node, X64",
    "x86_64-unknown-linux-gnu, X64",
    "linux_amd64, X64",
    "@img/sharp-linux-arm64, ARM64",
    "aarch64-unknown-linux-gnu, ARM64",
    "linux-arm64/node.napi.armv8.node, ARM64",
    "linux-arm64-musl,",
    "darwin-arm64,",
    "linux-arm-gnueabihf,"
  })
  void judgesForEachTarget(String text, Target fits) {
    for (Target target : Target.values()) {
      PlatformLabel label = new PlatformLabel(text, target);
      assertEquals(target == fits, label.namesThisPlatform(), target.name());
      assertEquals(target != fits, label.namesOtherPlatform(), target.name());
    }
  }
}
