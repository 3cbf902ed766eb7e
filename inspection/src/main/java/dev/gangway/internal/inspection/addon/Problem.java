package dev.gangway.internal.inspection.addon;

import dev.gangway.internal.inspection.Target;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;

/**
 * Why a file cannot be loaded.
 *
 * @param cause a clause about the file, such as "it is empty"
 * @param remedy whole sentences
 */
public record Problem(Kind kind, String cause, String remedy) implements Serializable {
  /** The kinds of refusal, which docs/loading.md lists. */
  public enum Kind {
    UNREADABLE,
    NOT_A_LIBRARY,
    DAMAGED,
    OVER_LIMIT,
    OTHER_PLATFORM,
    V8,
    MISSING_LIBRARY,
    OLD_LIBRARY,
    MISSING_SYMBOL,
    NO_REGISTRATION,
    API_VERSION,
    LINKER
  }

  static final String REINSTALL = "Delete the package and install it again.";

  private static final int NAMES_SHOWN = 5;

  public static Problem unreadable(IOException failure) {
    return new Problem(
        Kind.UNREADABLE,
        "it cannot be read (" + failure.getMessage() + ")",
        "Check the path, and that this user may read the file.");
  }

  static Problem damaged(String detail) {
    return new Problem(Kind.DAMAGED, "it is damaged (" + detail + ")", REINSTALL);
  }

  static Problem overLimit(long limit, String what) {
    return new Problem(
        Kind.OVER_LIMIT,
        "it has more than " + limit + " " + what + ", which is the most that Gangway reads",
        "The file is probably damaged. " + REINSTALL);
  }

  static Problem otherPlatform(String platform, Target target) {
    return new Problem(
        Kind.OTHER_PLATFORM,
        "it is built for " + platform + ", and this is " + target.platformName(),
        "Install the package on this machine, or with"
            + " `npm install --os=linux --cpu="
            + target.nodeName()
            + " --libc=glibc`.");
  }

  static Problem v8(List<String> symbols) {
    return new Problem(
        Kind.V8,
        "it is a V8 or NAN addon, not a Node-API one: it imports "
            + some(symbols)
            + " from the C++ interface of V8 and Node",
        "Use a version or a replacement of the package that is built on Node-API.");
  }

  public static Problem noRegistration() {
    return new Problem(
        Kind.NO_REGISTRATION,
        "the module did not self-register: it neither exports napi_register_module_v1 nor calls"
            + " napi_module_register",
        "Check that the file is a Node-API addon. If you build it, add NAPI_MODULE or"
            + " NAPI_MODULE_INIT and keep the symbol visible.");
  }

  public static Problem apiVersion(int required, int newest) {
    return new Problem(
        Kind.API_VERSION,
        "it requires Node-API version "
            + required
            + ", but Gangway only supports version "
            + newest
            + " add-ons",
        "Use an older release of the package, or build it with NAPI_VERSION=" + newest + ".");
  }

  /** Restates a problem of a library as one of the addon that needs it. */
  Problem inLibrary(String path) {
    return new Problem(kind, "it needs the library " + path + ", but " + cause, remedy);
  }

  /** Lists the first few names and counts the rest. */
  static String some(List<String> names) {
    if (names.size() <= NAMES_SHOWN) {
      return String.join(", ", names);
    }
    String shown = String.join(", ", names.subList(0, NAMES_SHOWN));
    return shown + " and " + (names.size() - NAMES_SHOWN) + " more";
  }
}
