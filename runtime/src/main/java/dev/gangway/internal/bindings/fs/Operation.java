package dev.gangway.internal.bindings.fs;

import dev.gangway.internal.platform.NativeFunction;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The {@code uv_fs_*} functions. A signature has a letter for each argument that JavaScript passes:
 * {@code p} a path, {@code s} text taken as it is, {@code i} an integer, {@code t} a time in
 * seconds, {@code b} an array of buffers and {@code d} an open directory.
 */
enum Operation {
  ACCESS("pi"),
  CHMOD("pi"),
  CHOWN("pii"),
  CLOSE("i"),
  CLOSEDIR("d"),
  COPYFILE("ppi"),
  FCHMOD("ii"),
  FCHOWN("iii"),
  FDATASYNC("i"),
  FSTAT("i"),
  FSYNC("i"),
  FTRUNCATE("ii"),
  FUTIME("itt"),
  LCHOWN("pii"),
  LINK("pp"),
  LSTAT("p"),
  LUTIME("ptt"),
  MKDIR("pi"),
  MKDTEMP("p"),
  OPEN("pii"),
  OPENDIR("p"),
  READ("ibi"),
  READDIR("d"),
  READLINK("p"),
  REALPATH("p"),
  RENAME("pp"),
  RMDIR("p"),
  SCANDIR("pi"),
  STAT("p"),
  STATFS("p"),
  SYMLINK("spi"),
  UNLINK("p"),
  UTIME("ptt"),
  WRITE("ibi");

  final String signature;

  // Threads may race to look this up; each finds the same.
  @SuppressWarnings("ImmutableEnumChecker")
  private @Nullable NativeFunction function;

  Operation(String signature) {
    this.signature = signature;
  }

  String lowerCaseName() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Takes the arguments after the loop and the request, with the bits of each time. */
  int invoke(long loop, long request, long[] words) {
    NativeFunction target = function;
    if (target == null) {
      target = NativeFunction.named("uv_fs_" + lowerCaseName());
      function = target;
    }
    return signature.endsWith("t")
        ? WithTimes.call(target, loop, request, words)
        : (int) target.call(loop, request, words[0], words[1], words[2], words[3], words[4]);
  }

  /** Doubles travel in other registers, so they need a handle of their own, linked on demand. */
  private static final class WithTimes {
    private static final MethodHandle CALL =
        Linker.nativeLinker()
            .downcallHandle(
                FunctionDescriptor.of(
                    ValueLayout.JAVA_INT,
                    ValueLayout.JAVA_LONG,
                    ValueLayout.JAVA_LONG,
                    ValueLayout.JAVA_LONG,
                    ValueLayout.JAVA_DOUBLE,
                    ValueLayout.JAVA_DOUBLE,
                    ValueLayout.JAVA_LONG));

    static int call(NativeFunction function, long loop, long request, long[] words) {
      MemorySegment target = MemorySegment.ofAddress(function.address());
      double accessed = Double.longBitsToDouble(words[1]);
      double modified = Double.longBitsToDouble(words[2]);
      try {
        return (int)
            CALL.invokeExact(target, loop, request, words[0], accessed, modified, words[3]);
      } catch (RuntimeException | Error unchecked) {
        throw unchecked;
      } catch (Throwable impossible) {
        throw new AssertionError(impossible);
      }
    }
  }
}
