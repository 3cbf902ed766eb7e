package dev.gangway.internal.inspection.addon;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.gangway.internal.inspection.Target;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells an ELF library for one processor, Linux and glibc from whatever else a file may be. */
public final class ElfIdentity {
  public static final int HEADER_SIZE = 64;

  private static final String MAGIC = "\177ELF";
  private static final int CLASS_32 = 1;
  private static final int CLASS_64 = 2;
  private static final int LITTLE_ENDIAN = 1;
  private static final int BIG_ENDIAN = 2;
  private static final int SHARED_LIBRARY = 3;

  private ElfIdentity() {}

  static void requireNativeHeader(BinaryReader file, Target target) throws AddonException {
    String head = new String(file.head(), ISO_8859_1);
    if (head.isEmpty()) {
      throw file.refusal(new Problem(Problem.Kind.DAMAGED, "it is empty", Problem.REINSTALL));
    }
    if (!head.startsWith(MAGIC) && !MAGIC.startsWith(head)) {
      throw file.refusal(identifyOther(head, target));
    }
    file.requireRange(0, HEADER_SIZE, "its header");
    int wordSize = file.u8(4);
    int order = file.u8(5);
    if ((wordSize != CLASS_32 && wordSize != CLASS_64)
        || (order != LITTLE_ENDIAN && order != BIG_ENDIAN)) {
      throw file.damaged("its header is invalid");
    }
    int machine = order == LITTLE_ENDIAN ? file.u16(18) : (file.u8(18) << 8) | file.u8(19);
    if (machine != target.elfMachine() || wordSize != CLASS_64 || order != LITTLE_ENDIAN) {
      String width = wordSize == CLASS_32 ? "32-bit " : "";
      String abi = machine == target.elfMachine() ? " with another ABI" : "";
      throw file.refusal(Problem.otherPlatform(width + processor(machine) + abi, target));
    }
    String system = otherSystem(file.u8(7));
    if (system != null) {
      throw file.refusal(Problem.otherPlatform(system, target));
    }
    if (file.u16(16) != SHARED_LIBRARY) {
      throw file.refusal(notShared());
    }
  }

  /** Tells whether a file is ELF, but not for the machine's processor. */
  static boolean isForOtherProcessor(String path, Machine machine) {
    try (ByteSource source = machine.open(path)) {
      BinaryReader file = new BinaryReader(path, source);
      return new String(file.head(), ISO_8859_1).startsWith(MAGIC)
          && (file.u8(4) != CLASS_64 || file.u16(18) != machine.target().elfMachine());
    } catch (AddonException unreadable) {
      return false;
    }
  }

  /** Takes the start of a file, as Latin-1. */
  public static boolean isElf(String head) {
    return head.startsWith(MAGIC) && head.length() >= HEADER_SIZE;
  }

  /** Tells whether a file that starts so is a program or a library that the target cannot run. */
  public static boolean isForOtherPlatform(String head, Target target) {
    if (!isElf(head)) {
      return systemOfOtherFormat(head) != null && !isText(head);
    }
    return head.charAt(4) != CLASS_64
        || otherSystem(head.charAt(7)) != null
        || (head.charAt(18) | (head.charAt(19) << 8)) != target.elfMachine();
  }

  static Problem notShared() {
    return new Problem(
        Problem.Kind.NOT_A_LIBRARY,
        "it is a program or an object file, not a shared library",
        "Link the addon with -shared.");
  }

  /** The header does not name the C library, so this goes by the one that the file asks for. */
  static @Nullable String otherCLibrary(List<String> needed, List<SharedObject.Version> versions) {
    for (SharedObject.Version version : versions) {
      if (version.library().equals("libc.so") && version.name().startsWith("LIBC")) {
        return "Android";
      }
    }
    for (String library : needed) {
      if (library.equals("libc.so")
          || library.startsWith("libc.musl-")
          || library.startsWith("ld-musl-")) {
        return "Linux with musl (Alpine)";
      }
      if (library.startsWith("libc.so.") && !library.equals("libc.so.6")) {
        return "a system whose C library is " + library;
      }
    }
    return null;
  }

  private static String processor(int machine) {
    return switch (machine) {
      case 3 -> "x86";
      case 8 -> "mips";
      case 20, 21 -> "PowerPC";
      case 22 -> "s390";
      case 40 -> "arm";
      case 62 -> "x64";
      case 183 -> "arm64";
      case 243 -> "RISC-V";
      case 258 -> "LoongArch";
      default -> "processor type " + machine;
    };
  }

  private static @Nullable String otherSystem(int abi) {
    return switch (abi) {
      case 0, 3 -> null;
      case 2 -> "NetBSD";
      case 6 -> "Solaris";
      case 9 -> "FreeBSD";
      case 12 -> "OpenBSD";
      default -> "operating system type " + abi;
    };
  }

  private static @Nullable String systemOfOtherFormat(String head) {
    if (head.startsWith("MZ")) {
      return "Windows";
    }
    if (head.startsWith("\317\372\355\376")
        || head.startsWith("\316\372\355\376")
        || head.startsWith("\312\376\272\276")
        || head.startsWith("\312\376\272\277")) {
      return "macOS";
    }
    return head.startsWith("\001\367") ? "AIX" : null;
  }

  private static Problem identifyOther(String head, Target target) {
    String system = systemOfOtherFormat(head);
    if (system != null) {
      return Problem.otherPlatform(system, target);
    }
    if (head.contains("version https://git-lfs")) {
      return new Problem(
          Problem.Kind.NOT_A_LIBRARY,
          "it is a Git LFS pointer, not the binary itself",
          "Run `git lfs pull` to fetch the binary.");
    }
    if (isText(head)) {
      return new Problem(
          Problem.Kind.NOT_A_LIBRARY,
          "it is a text file, not a shared library",
          "It may be a link or an error page saved in the binary's place. " + Problem.REINSTALL);
    }
    if (head.startsWith("\037\213") || head.startsWith("PK\003\004")) {
      return new Problem(
          Problem.Kind.NOT_A_LIBRARY,
          "it is a compressed archive, not a shared library",
          "Unpack it, and load the .node file inside.");
    }
    return new Problem(
        Problem.Kind.NOT_A_LIBRARY,
        "it is not a shared library (no ELF header)",
        Problem.REINSTALL);
  }

  private static boolean isText(String head) {
    for (int i = 0; i < head.length(); i++) {
      char c = head.charAt(i);
      if (c < ' ' && c != '\n' && c != '\r' && c != '\t') {
        return false;
      }
    }
    return true;
  }
}
