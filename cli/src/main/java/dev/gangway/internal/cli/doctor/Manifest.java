package dev.gangway.internal.cli.doctor;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gangway.internal.platform.NativeFiles;
import dev.gangway.internal.platform.Processor;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A package.json. A field of the wrong type counts as absent. */
final class Manifest {
  private static final int MAX_BYTES = 16 << 20;
  private static final List<String> BUILD_TOOLS =
      List.of("node-gyp", "node-pre-gyp", "prebuild-install", "cmake-js");

  private final Map<?, ?> fields;
  private final @Nullable String fault;

  private Manifest(Map<?, ?> fields, @Nullable String fault) {
    this.fields = fields;
    this.fault = fault;
  }

  /** A folder without a package.json has an empty one. */
  static Manifest read(String folder) {
    String file = FilePaths.child(folder, "package.json");
    if (NativeFiles.type(file) == NativeFiles.Type.ABSENT) {
      return new Manifest(Map.of(), null);
    }
    try {
      return new Manifest(Json.parseObject(decode(NativeFiles.read(file, MAX_BYTES)), 2), null);
    } catch (IOException e) {
      return new Manifest(Map.of(), e.getMessage());
    }
  }

  /** Why the file could not be read. */
  @Nullable String fault() {
    return fault;
  }

  @Nullable String name() {
    return fields.get("name") instanceof String name ? name : null;
  }

  @Nullable String version() {
    return fields.get("version") instanceof String version ? version : null;
  }

  Set<String> requiredDependencies() {
    Set<String> names = keys("dependencies");
    names.removeAll(optionalDependencies());
    return names;
  }

  Set<String> optionalDependencies() {
    return keys("optionalDependencies");
  }

  Set<String> peerDependencies() {
    return keys("peerDependencies");
  }

  boolean mentions(String dependency) {
    return keys("dependencies").contains(dependency)
        || keys("devDependencies").contains(dependency);
  }

  /** Tells whether npm would install the package on this platform. */
  boolean allowsThisPlatform() {
    return allows("os", "linux")
        && allows("cpu", Processor.current().nodeName())
        && allows("libc", "glibc");
  }

  boolean isForOnePlatform() {
    return list("os").size() == 1 && list("cpu").size() == 1;
  }

  /** Tells whether installing is meant to compile or download an addon. */
  boolean buildsAddon(boolean hasBindingGyp) {
    if (hasBindingGyp && !"false".equals(fields.get("gypfile"))) {
      return true;
    }
    return fields.get("scripts") instanceof Map<?, ?> scripts
        && Stream.of("install", "postinstall")
            .map(step -> String.valueOf(scripts.get(step)))
            .anyMatch(script -> BUILD_TOOLS.stream().anyMatch(script::contains));
  }

  private boolean allows(String field, String value) {
    List<String> entries = list(field);
    return !entries.contains("!" + value)
        && (entries.contains(value)
            || entries.contains("any")
            || entries.stream().allMatch(entry -> entry.startsWith("!")));
  }

  private List<String> list(String field) {
    return switch (fields.get(field)) {
      case List<?> list -> list.stream().map(String::valueOf).toList();
      case String one -> List.of(one);
      case null, default -> List.of();
    };
  }

  private Set<String> keys(String field) {
    Set<String> keys = new LinkedHashSet<>();
    if (fields.get(field) instanceof Map<?, ?> map) {
      map.keySet().forEach(key -> keys.add(key.toString()));
    }
    return keys;
  }

  /** Accepts what the module loader does: UTF-8 or UTF-16, with or without a byte-order mark. */
  private static String decode(byte[] bytes) {
    if (bytes.length >= 2 && (bytes[0] == (byte) 0xff || bytes[0] == (byte) 0xfe)) {
      return new String(bytes, UTF_16);
    }
    if (bytes.length >= 2 && (bytes[0] == 0 || bytes[1] == 0)) {
      return new String(bytes, bytes[0] == 0 ? UTF_16BE : UTF_16LE);
    }
    String text = new String(bytes, UTF_8);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
