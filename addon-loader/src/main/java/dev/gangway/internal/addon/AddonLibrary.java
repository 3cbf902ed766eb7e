package dev.gangway.internal.addon;

import dev.gangway.internal.inspection.addon.AddonException;
import dev.gangway.internal.inspection.addon.Inspection;
import dev.gangway.internal.inspection.addon.LinkCheck;
import dev.gangway.internal.inspection.addon.Problem;
import dev.gangway.internal.inspection.addon.Registration;
import dev.gangway.internal.inspection.addon.SharedObject;
import dev.gangway.internal.platform.DynamicLinker;
import dev.gangway.internal.platform.Guest;
import dev.gangway.internal.platform.Gw;
import dev.gangway.internal.platform.Napi;

/**
 * An open addon. It stays loaded for the life of the process.
 *
 * @param init the address of its {@code napi_addon_register_func}
 * @param apiVersion the Node-API version whose behaviour it gets: 8 to 10, or {@link
 *     Registration#EXPERIMENTAL}
 */
public record AddonLibrary(long init, int apiVersion) {
  private static final int DEFAULT_VERSION = 8;

  /** Interned, so that copies of this class in other class loaders share the lock. */
  private static final String LOCK = "dev.gangway.addon.registration";

  /**
   * Checks a file, opens it where it lies and finds its registration. Safe on any thread.
   *
   * @param dlopenFlags 0 for {@code RTLD_LAZY}
   */
  public static AddonLibrary open(String path, int dlopenFlags) throws AddonException {
    int flags = dlopenFlags == 0 ? DynamicLinker.LAZY : dlopenFlags;
    if (!allImportsAreAccountedFor(path)) {
      flags = (flags & ~DynamicLinker.LAZY) | DynamicLinker.NOW;
    }
    long library;
    long registered;
    long remembered;
    synchronized (LOCK.intern()) {
      // Drops a registration made by a library that an addon opened for itself.
      Gw.gw_take_registered_init();
      // A name without a slash would be searched for, and might not be the file just checked.
      library = Guest.openLibrary(path.indexOf('/') < 0 ? "./" + path : path, flags);
      if (library == 0) {
        throw explain(path, DynamicLinker.lastError());
      }
      registered = Gw.gw_take_registered_init();
      remembered = Gw.gw_remember_init(library, registered);
    }
    long exported = registered == 0 ? DynamicLinker.find(library, Registration.INIT) : 0;
    if (exported != 0) {
      return new AddonLibrary(exported, apiVersion(path, library));
    }
    if (remembered == 0) {
      throw new AddonException(path, Problem.noRegistration());
    }
    return new AddonLibrary(remembered, DEFAULT_VERSION);
  }

  /**
   * Refuses a file that would end the process. Returns false when a library was not found: the
   * linker knows places that the search here does not, so it decides, binding every symbol at once.
   */
  private static boolean allImportsAreAccountedFor(String path) throws AddonException {
    try (SharedObject addon = SharedObject.open(path, ThisMachine.INSTANCE)) {
      if (LinkCheck.isSafeToOpen(addon, ThisMachine.INSTANCE)) {
        return true;
      }
      Inspection inspection = LinkCheck.run(addon, ThisMachine.INSTANCE);
      for (Problem problem : inspection.problems()) {
        if (problem.kind() == Problem.Kind.V8 || problem.kind() == Problem.Kind.MISSING_SYMBOL) {
          throw new AddonException(path, inspection.problems().getFirst());
        }
      }
      return inspection.missingLibraries().isEmpty();
    }
  }

  private static AddonException explain(String path, String linkerMessage) {
    for (Problem problem : Inspection.of(path, ThisMachine.INSTANCE).problems()) {
      if (problem.kind() != Problem.Kind.NO_REGISTRATION
          && problem.kind() != Problem.Kind.API_VERSION) {
        String cause = problem.cause() + " (the linker says: " + linkerMessage + ")";
        return new AddonException(path, new Problem(problem.kind(), cause, problem.remedy()));
      }
    }
    return new AddonException(
        path,
        new Problem(
            Problem.Kind.LINKER,
            "the system's linker refused it (" + linkerMessage + ")",
            "Check the dlopen flags and that the file system allows execution, or build the"
                + " package from source on this machine."));
  }

  private static int apiVersion(String path, long library) throws AddonException {
    long getter = DynamicLinker.find(library, Registration.GET_VERSION);
    int version =
        getter == 0 ? DEFAULT_VERSION : Napi.call_node_api_addon_get_api_version_func(getter);
    if (!Registration.supports(version)) {
      throw new AddonException(path, Problem.apiVersion(version, Registration.NEWEST_VERSION));
    }
    return Math.max(version, DEFAULT_VERSION);
  }
}
