package dev.gangway.internal.inspection.addon;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.gangway.internal.inspection.Target;
import java.util.HexFormat;
import java.util.OptionalInt;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstantFunctionsTest {
  /** The code is GCC's, with and without frames and branch protection. */
  @ParameterizedTest
  @CsvSource({
    "X64, b809000000 c3, 9",
    "X64, f30f1efa 55 4889e5 b8ffffff7f 5d c3, 2147483647",
    "X64, b809000000 ffc0 c3,",
    "ARM64, 20018052 c0035fd6, 9",
    "ARM64, 0000b012 c0035fd6, 2147483647",
    "ARM64, 20ec9052 8097a172 c0035fd6, 213682017",
    "ARM64, 3f2303d5 fd7bbfa9 fd030091 20018052 fd7bc1a8 bf2303d5 c0035fd6, 9",
    "ARM64, 21018052 c0035fd6,",
    "ARM64, 20018052 00040011 c0035fd6,",
    "ARM64, c0035fd6,"
  })
  void readsOnlyAPlainConstant(Target target, String code, Integer value) throws AddonException {
    byte[] bytes = HexFormat.of().parseHex(code.replace(" ", ""));
    BinaryReader file = new BinaryReader("code", ByteSource.of(bytes));
    assertEquals(
        value == null ? OptionalInt.empty() : OptionalInt.of(value),
        ConstantFunctions.valueAt(file, 0, target));
  }
}
