package dev.gangway.internal.cli.doctor;

import dev.gangway.internal.platform.NativeFiles;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the packages in a folder and those that they depend on, wherever those are installed. */
final class PackageFinder {
  private static final String MODULES = "node_modules";
  private static final Set<String> DEVELOPMENT_ONLY =
      Set.of(
          "test",
          "tests",
          "__tests__",
          "fixtures",
          "example",
          "examples",
          "docs",
          "benchmark",
          "benchmarks");

  private final String target;
  private final Map<String, FoundPackage> byFolder = new LinkedHashMap<>();
  private final Deque<FoundPackage> unread = new ArrayDeque<>();
  private final Set<String> listedContainers = new HashSet<>();

  private PackageFinder(String target) {
    this.target = target;
  }

  /** Takes a real path: of a project, a package, a {@code node_modules} or a scope inside one. */
  static List<FoundPackage> find(String target) {
    PackageFinder finder = new PackageFinder(target);
    String name = FilePaths.name(target);
    FoundPackage root = finder.add(target);
    if (name.equals(MODULES) || (name.startsWith("@") && root.isInstalled())) {
      finder.unread.clear();
      finder.addInstalled(target, root);
    }
    while (!finder.unread.isEmpty()) {
      FoundPackage next = finder.unread.remove();
      finder.readFiles(next);
      finder.linkDependencies(next);
    }
    return List.copyOf(finder.byFolder.values());
  }

  private FoundPackage add(String realFolder) {
    FoundPackage found = byFolder.get(realFolder);
    if (found == null) {
      found = new FoundPackage(realFolder, Manifest.read(realFolder), realFolder.equals(target));
      byFolder.put(realFolder, found);
      unread.add(found);
    }
    return found;
  }

  /** Adds what a {@code node_modules}, a scope, or a store such as {@code .pnpm} holds. */
  private void addInstalled(String container, FoundPackage owner) {
    if (!listedContainers.add(container)) {
      return;
    }
    boolean isStore = FilePaths.name(container).startsWith(".");
    for (String name : list(container, owner)) {
      String folder = realFolder(FilePaths.child(container, name));
      if (folder == null || name.equals(".bin") || name.equals(".cache")) {
        continue;
      }
      if (isStore && !hasManifest(folder)) {
        String modules = realFolder(FilePaths.child(folder, MODULES));
        if (modules != null) {
          addInstalled(modules, owner);
        }
      } else if (name.startsWith("@") || name.startsWith(".")) {
        addInstalled(folder, owner);
      } else {
        add(folder);
      }
    }
  }

  private void readFiles(FoundPackage owner) {
    Deque<String> folders = new ArrayDeque<>(List.of(owner.folder));
    while (!folders.isEmpty()) {
      String folder = folders.remove();
      for (String name : list(folder, owner)) {
        String path = FilePaths.child(folder, name);
        String real = realFolder(path);
        if (real == null) {
          addFile(owner, path);
        } else if (name.equals(MODULES)) {
          addInstalled(real, owner);
        } else if (!name.startsWith(".") && real.equals(path)) {
          // Not hidden folders, which hold caches and history, nor links, which may lead anywhere.
          if (!owner.isInstalled() && Manifest.read(path).name() != null) {
            add(path); // a workspace
          } else if (!owner.isInstalled() || !DEVELOPMENT_ONLY.contains(name)) {
            folders.add(path);
          }
        }
      }
    }
  }

  private static void addFile(FoundPackage owner, String path) {
    if (path.endsWith(".node")) {
      owner.binaries.add(path);
    } else if (path.endsWith(".js") || path.endsWith(".cjs") || path.endsWith(".mjs")) {
      owner.scripts.add(path);
    } else if (path.equals(FilePaths.child(owner.folder, "binding.gyp"))) {
      owner.hasBindingGyp = true;
    }
  }

  private void linkDependencies(FoundPackage owner) {
    Set<String> names = new LinkedHashSet<>(owner.manifest.requiredDependencies());
    names.addAll(owner.manifest.optionalDependencies());
    names.addAll(owner.manifest.peerDependencies());
    for (String name : names) {
      String folder = isPackageName(name) ? resolve(owner.folder, name) : null;
      if (folder != null) {
        FoundPackage dependency = add(folder);
        owner.dependencies.put(name, dependency);
        dependency.dependents.add(owner);
      }
    }
  }

  /** Looks in each {@code node_modules} at and above a folder, as {@code require} does. */
  private static @Nullable String resolve(String from, String name) {
    for (String folder = from; ; folder = FilePaths.parent(folder)) {
      String found = realFolder(FilePaths.child(folder, MODULES + "/" + name));
      if (found != null || folder.equals("/")) {
        return found;
      }
    }
  }

  /** Keeps a name such as {@code ../..} from leading the search elsewhere. */
  private static boolean isPackageName(String name) {
    return !name.isEmpty()
        && !name.startsWith(".")
        && !name.startsWith("/")
        && !name.contains("/.");
  }

  private static boolean hasManifest(String folder) {
    return NativeFiles.type(FilePaths.child(folder, "package.json")) == NativeFiles.Type.FILE;
  }

  private static @Nullable String realFolder(String path) {
    try {
      return NativeFiles.type(path) == NativeFiles.Type.FOLDER ? NativeFiles.realPath(path) : null;
    } catch (NativeFiles.Failure removedMeanwhile) {
      return null;
    }
  }

  private static List<String> list(String folder, FoundPackage owner) {
    try {
      return NativeFiles.list(folder);
    } catch (NativeFiles.Failure failure) {
      owner.unreadable.add(folder + " (" + failure.getMessage() + ")");
      return List.of();
    }
  }
}
