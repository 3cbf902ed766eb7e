package dev.gangway.internal.maven.npm;

import dev.gangway.internal.maven.support.JsonMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads what a package.json, or its entry in a lock file, depends on. */
final class Needs {
  enum Kind {
    REQUIRED,
    OPTIONAL,
    PEER,
    OPTIONAL_PEER
  }

  /** A dependency, by the name under which it is installed. */
  record Need(String name, Kind kind) {
    boolean isOptional() {
      return kind == Kind.OPTIONAL || kind == Kind.OPTIONAL_PEER;
    }
  }

  private Needs() {}

  /** Leaves out the dev dependencies. Where a name is listed twice, the later list here counts. */
  static List<Need> atRunTime(JsonMap manifest) {
    Map<String, Kind> kinds = new LinkedHashMap<>();
    for (String name : manifest.object("peerDependencies").keys()) {
      boolean isOptional = manifest.object("peerDependenciesMeta").object(name).isTrue("optional");
      kinds.put(name, isOptional ? Kind.OPTIONAL_PEER : Kind.PEER);
    }
    manifest.object("dependencies").keys().forEach(name -> kinds.put(name, Kind.REQUIRED));
    manifest.object("optionalDependencies").keys().forEach(name -> kinds.put(name, Kind.OPTIONAL));
    List<Need> needs = new ArrayList<>();
    kinds.forEach((name, kind) -> needs.add(new Need(name, kind)));
    return needs;
  }

  /** Returns the version that is asked of each dependency, dev dependencies too. */
  static Map<String, String> versions(JsonMap manifest) {
    Map<String, String> versions = new LinkedHashMap<>();
    for (String list :
        List.of("peerDependencies", "dependencies", "optionalDependencies", "devDependencies")) {
      versions.putAll(manifest.object(list).texts());
    }
    versions.replaceAll((name, version) -> version.isBlank() ? "*" : version.strip());
    return versions;
  }
}
