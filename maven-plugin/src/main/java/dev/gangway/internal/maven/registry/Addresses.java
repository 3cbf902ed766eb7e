package dev.gangway.internal.maven.registry;

import dev.gangway.internal.maven.npm.LockedPackage;
import dev.gangway.internal.maven.support.BuildException;
import java.util.Objects;
import okhttp3.HttpUrl;

/** Where npm's settings say that a package is. */
final class Addresses {
  static final HttpUrl DEFAULT_REGISTRY = HttpUrl.get("https://registry.npmjs.org/");

  private final NpmSettings settings;

  Addresses(NpmSettings settings) {
    this.settings = settings;
  }

  /** Leaves out the parts of an address that may hold a secret. */
  static String show(HttpUrl url) {
    return url.newBuilder().username("").password("").query(null).fragment(null).toString();
  }

  HttpUrl registryOf(LockedPackage locked) {
    String name = locked.name();
    String scoped = name.startsWith("@") ? name.substring(0, name.indexOf('/')) + ":registry" : "";
    return registry(settings.get(scoped) != null ? scoped : "registry");
  }

  /** Without an address in the lock file, this is where nearly every registry keeps an archive. */
  HttpUrl archiveOf(LockedPackage locked) {
    String resolved = locked.resolved();
    if (resolved != null) {
      return redirected(resolved, registry("registry"), locked);
    }
    String name = locked.name();
    String file = name.substring(name.indexOf('/') + 1) + "-" + locked.version() + ".tgz";
    return registryOf(locked).newBuilder().addPathSegments(name + "/-/" + file).build();
  }

  /** The document that lists a package's versions, each with its archive. */
  HttpUrl metadataOf(LockedPackage locked) {
    return registryOf(locked).newBuilder().addPathSegment(locked.name()).build();
  }

  /** To npm, an address in the default registry stands for the same one in the configured. */
  HttpUrl redirected(String address, HttpUrl registry, LockedPackage locked) {
    HttpUrl url = HttpUrl.parse(address);
    if (url == null) {
      throw new BuildException(
          "The address of "
              + locked
              + " is not an HTTP URL. Correct it in the lock file or the registry.");
    }
    String rule = Objects.requireNonNullElse(settings.get("replace-registry-host"), "npmjs");
    String replaced = rule.equals("npmjs") ? DEFAULT_REGISTRY.host() : rule;
    HttpUrl prefix = HttpUrl.parse(replaced);
    String oldBase = prefix == null ? "" : base(prefix);
    String path = url.encodedPath();
    boolean isReplaced =
        rule.equals("always") || url.host().equals(prefix == null ? replaced : prefix.host());
    if (!isReplaced || !path.startsWith(oldBase + "/")) {
      return url;
    }
    boolean hasBase = oldBase.isEmpty() && path.startsWith(base(registry) + "/");
    return registry
        .newBuilder()
        .encodedPath(hasBase ? path : base(registry) + path.substring(oldBase.length()))
        .encodedQuery(url.encodedQuery())
        .build();
  }

  private static String base(HttpUrl url) {
    return url.encodedPath().replaceFirst("/$", "");
  }

  private HttpUrl registry(String key) {
    String value = settings.get(key);
    HttpUrl url = value == null ? DEFAULT_REGISTRY : HttpUrl.parse(value);
    if (url == null) {
      throw new BuildException(
          "npm's setting "
              + key
              + " is not an HTTP URL. Correct it in .npmrc, and set any variable that it names.");
    }
    return url.newBuilder().encodedPath(base(url) + "/").build();
  }
}
