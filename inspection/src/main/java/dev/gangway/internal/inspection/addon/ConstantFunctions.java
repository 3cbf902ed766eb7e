package dev.gangway.internal.inspection.addon;

import dev.gangway.internal.inspection.Target;
import java.util.OptionalInt;

/** Reads the value from machine code that only returns a constant, without running it. */
final class ConstantFunctions {
  private static final int[] ENDBR64 = {0xf3, 0x0f, 0x1e, 0xfa};
  private static final int[] ENTER_FRAME = {0x55, 0x48, 0x89, 0xe5};
  private static final int[] LEAVE_FRAME = {0x5d};
  private static final int MOV_EAX = 0xb8;
  private static final int RET = 0xc3;

  private static final int ARM_MOST_INSTRUCTIONS = 10;
  private static final int ARM_RET = 0xd65f03c0;

  // The moves of 16 bits into either half of w0: with zeros, inverted, and keeping the other half.
  private static final int ARM_MOVE_MASK = 0xffc0001f;
  private static final int ARM_MOVZ = 0x52800000;
  private static final int ARM_MOVN = 0x12800000;
  private static final int ARM_MOVK = 0x72800000;

  private ConstantFunctions() {}

  /** Returns nothing for code that does anything else. */
  static OptionalInt valueAt(BinaryReader file, long code, Target target) throws AddonException {
    return switch (target) {
      case X64 -> onX64(file, code);
      case ARM64 -> onArm64(file, code);
    };
  }

  private static OptionalInt onX64(BinaryReader file, long start) throws AddonException {
    long code = skip(file, skip(file, start, ENDBR64), ENTER_FRAME);
    return file.u8(code) == MOV_EAX && file.u8(skip(file, code + 5, LEAVE_FRAME)) == RET
        ? OptionalInt.of((int) file.u32(code + 1))
        : OptionalInt.empty();
  }

  private static long skip(BinaryReader file, long code, int[] bytes) throws AddonException {
    for (int i = 0; i < bytes.length; i++) {
      if (file.u8(code + i) != bytes[i]) {
        return code;
      }
    }
    return code + bytes.length;
  }

  private static OptionalInt onArm64(BinaryReader file, long code) throws AddonException {
    OptionalInt value = OptionalInt.empty();
    for (long i = 0; i < ARM_MOST_INSTRUCTIONS; i++) {
      int instruction = (int) file.u32(code + i * Integer.BYTES);
      int move = instruction & ARM_MOVE_MASK;
      int shift = 16 * ((instruction >> 21) & 1);
      int bits = ((instruction >> 5) & 0xffff) << shift;
      if (instruction == ARM_RET) {
        return value;
      } else if (move == ARM_MOVZ || move == ARM_MOVN) {
        value = OptionalInt.of(move == ARM_MOVZ ? bits : ~bits);
      } else if (move == ARM_MOVK && value.isPresent()) {
        value = OptionalInt.of((value.getAsInt() & ~(0xffff << shift)) | bits);
      } else if (!isArmBookkeeping(instruction)) {
        break;
      }
    }
    return OptionalInt.empty();
  }

  private static boolean isArmBookkeeping(int instruction) {
    return (instruction & 0xfffff01f) == 0xd503201f // hints, such as bti and paciasp
        || instruction == 0xa9bf7bfd // stp x29, x30, [sp, #-16]!
        || instruction == 0x910003fd // mov x29, sp
        || instruction == 0xa8c17bfd; // ldp x29, x30, [sp], #16
  }
}
