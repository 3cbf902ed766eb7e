package dev.gangway.internal.inspection.addon;

import dev.gangway.internal.inspection.addon.Dependencies.Library;
import dev.gangway.internal.inspection.addon.Dependencies.Origin;
import dev.gangway.internal.inspection.addon.Inspection.Api;
import dev.gangway.internal.inspection.addon.SharedObject.Import;
import dev.gangway.internal.inspection.addon.SharedObject.Version;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Works out whether the linker can give an addon everything that it imports. */
public final class LinkCheck {
  private final SharedObject addon;
  private final Machine machine;
  private final Dependencies dependencies;
  private final List<Problem> problems = new ArrayList<>();
  private final Set<String> unresolved = new LinkedHashSet<>();

  private LinkCheck(SharedObject addon, Machine machine, Dependencies dependencies) {
    this.addon = addon;
    this.machine = machine;
    this.dependencies = dependencies;
  }

  /** Reads the system's libraries too, and reports every problem. */
  public static Inspection run(SharedObject addon, Machine machine) throws AddonException {
    try (Dependencies dependencies = new Dependencies(addon, machine)) {
      dependencies.resolve(true);
      return new LinkCheck(addon, machine, dependencies).inspect();
    }
  }

  /**
   * The quick check before loading, which reads no system library: the linker itself refuses
   * cleanly when one is absent or lacks a version. False means that {@link #run} must decide.
   */
  public static boolean isSafeToOpen(SharedObject addon, Machine machine) throws AddonException {
    try (Dependencies dependencies = new Dependencies(addon, machine)) {
      dependencies.resolve(false);
      LinkCheck check = new LinkCheck(addon, machine, dependencies);
      check.findUnresolvedSymbols();
      return check.unresolved.isEmpty();
    }
  }

  private Inspection inspect() throws AddonException {
    findUnresolvedSymbols();
    Set<String> v8 = new LinkedHashSet<>();
    List<String> others = new ArrayList<>();
    for (String symbol : unresolved) {
      if (HostSymbols.isV8(symbol)) {
        v8.add(HostSymbols.readable(symbol));
      } else if (isSurelyAbsent(symbol)) {
        others.add(symbol);
      }
    }
    if (!v8.isEmpty()) {
      problems.add(Problem.v8(new ArrayList<>(v8)));
    }
    checkLibraries();
    checkVersions();
    if (!others.isEmpty()) {
      problems.add(missingSymbols(others));
    }
    int apiVersion = addon.constantReturnedBy(Registration.GET_VERSION).orElse(0);
    if (!Registration.supports(apiVersion)) {
      problems.add(Problem.apiVersion(apiVersion, Registration.NEWEST_VERSION));
    }
    boolean registers = dependencies.defines(Registration.INIT) || imports("napi_module_register");
    // A file that looks symbols up as it runs may register in a way that its tables do not show.
    if (!registers && problems.isEmpty() && !imports("dlsym")) {
      problems.add(Problem.noRegistration());
    }
    Api api = !v8.isEmpty() ? Api.V8 : registers ? Api.NODE_API : Api.UNKNOWN;
    List<String> symbols = new ArrayList<>(v8);
    symbols.addAll(others);
    return new Inspection(
        api,
        List.copyOf(problems),
        List.copyOf(dependencies.missing()),
        List.copyOf(symbols),
        List.copyOf(dependencies.assumed()));
  }

  private void findUnresolvedSymbols() throws AddonException {
    for (Library library : dependencies.libraries()) {
      if (library.origin() != Origin.PRIVATE) {
        continue;
      }
      for (Import symbol : library.file().imports()) {
        if (mustResolve(symbol, library)
            && !machine.defines(symbol.name())
            && !dependencies.defines(symbol.name())) {
          unresolved.add(symbol.name());
        }
      }
    }
  }

  private boolean mustResolve(Import symbol, Library importer) throws AddonException {
    if (symbol.optional()) {
      return false;
    }
    Version version = symbol.version();
    if (version != null) {
      // A library that is absent or lacks the version is reported as such.
      Library provider = dependencies.named(version.library());
      if (provider == null || !provides(provider, version)) {
        return false;
      }
    }
    // Whatever else a library leaves undefined, Node does not define either.
    return importer.file() == addon
        || HostSymbols.isOfHost(symbol.name())
        || HostSymbols.isV8(symbol.name())
        || HostSymbols.isOfBundledLibrary(symbol.name());
  }

  private boolean imports(String name) throws AddonException {
    for (Library library : dependencies.libraries()) {
      if (library.origin() == Origin.PRIVATE) {
        for (Import symbol : library.file().imports()) {
          if (symbol.name().equals(name)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private void checkLibraries() {
    List<String> missing = dependencies.missing();
    if (missing.isEmpty()) {
      return;
    }
    String remedy =
        "Install the system package that has it, or add its folder to LD_LIBRARY_PATH. If it comes"
            + " with the addon, install the package again with its optional dependencies.";
    for (String name : missing) {
      if (name.startsWith(Dependencies.NODE_LIBRARY)) {
        remedy = "Build the addon against Node-API's headers alone, without linking to libnode.";
      }
    }
    problems.add(
        new Problem(
            Problem.Kind.MISSING_LIBRARY,
            "it needs " + Problem.some(missing) + ", which cannot be found",
            remedy));
  }

  private void checkVersions() throws AddonException {
    Set<String> lacking = new LinkedHashSet<>();
    boolean glibc = false;
    for (Library library : dependencies.libraries()) {
      for (Version version : library.file().neededVersions()) {
        Library provider = dependencies.named(version.library());
        if (provider != null && !version.optional() && !provides(provider, version)) {
          lacking.add(version.name() + " of " + provider.file().path());
          glibc |= version.name().startsWith("GLIBC_");
        }
      }
    }
    if (!lacking.isEmpty()) {
      problems.add(
          new Problem(
              Problem.Kind.OLD_LIBRARY,
              "it needs a newer "
                  + (glibc ? "glibc" : "library")
                  + " than this system has: "
                  + Problem.some(new ArrayList<>(lacking)),
              "Build the package from source on this machine, use an older release of it, or run"
                  + " on a newer system."));
    }
  }

  /** The linker accepts a library that has no versions at all. */
  private static boolean provides(Library provider, Version version) throws AddonException {
    Set<String> defined = provider.file().definedVersions();
    return defined.isEmpty() || defined.contains(version.name());
  }

  /** Tells whether an unresolved symbol cannot be in a library that was not read. */
  private boolean isSurelyAbsent(String symbol) {
    return dependencies.isComplete()
        || HostSymbols.isOfHost(symbol)
        || (machine.systemLibraries() == null
            && dependencies.assumed().isEmpty()
            && HostSymbols.isOfBundledLibrary(symbol));
  }

  private static Problem missingSymbols(List<String> symbols) {
    Set<String> remedies = new LinkedHashSet<>();
    for (String symbol : symbols) {
      if (HostSymbols.isOfHost(symbol)) {
        remedies.add(
            "Use a release of the package made for an older Node-API or libuv, or a newer Gangway.");
      } else if (HostSymbols.isOfBundledLibrary(symbol)) {
        remedies.add(
            "Node lends addons its OpenSSL and zlib, and Gangway does not: link the addon to the"
                + " library (-lssl -lcrypto, -lz), or name the library in LD_PRELOAD.");
      } else {
        remedies.add("Rebuild the addon, linked to the libraries that it uses.");
      }
    }
    return new Problem(
        Problem.Kind.MISSING_SYMBOL,
        "it imports " + Problem.some(symbols) + ", which neither Gangway nor its libraries define",
        String.join(" ", remedies));
  }
}
