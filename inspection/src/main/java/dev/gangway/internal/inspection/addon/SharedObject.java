package dev.gangway.internal.inspection.addon;

import dev.gangway.internal.inspection.Target;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A library for one platform, read from its file without running any of it. */
public interface SharedObject extends AutoCloseable {
  /** A named revision of a library's interface, such as GLIBC_2.34 of libc.so.6. */
  record Version(String library, String name, boolean optional) {}

  /** A symbol that another file defines. An optional one may stay undefined. */
  record Import(String name, boolean optional, @Nullable Version version) {}

  /** Refuses anything but a whole library for the machine. The caller closes the result. */
  static SharedObject open(String path, Machine machine) throws AddonException {
    return read(path, machine.open(path), machine.target());
  }

  /** Takes over the source, and closes it on a refusal. */
  static SharedObject read(String path, ByteSource source, Target target) throws AddonException {
    try {
      return new ElfFile(path, source, target);
    } catch (AddonException | RuntimeException e) {
      source.close();
      throw e;
    }
  }

  String path();

  List<String> neededLibraries();

  /** The folders in which the file asks for its libraries, unexpanded. */
  List<String> runPath();

  /** Tells whether the run path comes first, and serves the libraries' own libraries too. */
  boolean runPathIsInherited();

  List<Version> neededVersions();

  Set<String> definedVersions() throws AddonException;

  List<Import> imports() throws AddonException;

  boolean exports(String symbol) throws AddonException;

  /** Returns what an exported function returns, if its code does nothing but return a constant. */
  OptionalInt constantReturnedBy(String function) throws AddonException;

  @Override
  void close();
}
