package dev.gangway.internal.maven.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gangway.internal.maven.support.BuildException;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okhttp3.Credentials;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** Chooses the credentials for each request, from those that npm's settings give its address. */
final class Logins {
  private static final Pattern UNSET_VARIABLE = Pattern.compile("\\$\\{\\w+}");

  private final NpmSettings settings;

  Logins(NpmSettings settings) {
    this.settings = settings;
  }

  /** Returns the Authorization header for one request on behalf of a registry's package. */
  @Nullable String authorization(HttpUrl url, HttpUrl registry) {
    if (registry.isHttps() && !url.isHttps() && url.host().equals(registry.host())) {
      return null;
    }
    String own = configuredFor(url);
    // Some registries keep archives under another path than their own.
    boolean isSameServer = url.host().equals(registry.host()) && url.port() == registry.port();
    return own == null && isSameServer ? configuredFor(registry) : own;
  }

  /** Says what to do when a server has answered that it wants other credentials. */
  String advice(HttpUrl url, HttpUrl registry) {
    String sent = authorization(url, registry);
    String server = server(url) + "/";
    if (sent == null) {
      return "If it needs a token, set "
          + server
          + ":_authToken in .npmrc."
          + (settings.get(server + ":certfile") == null
              ? ""
              : " The plugin does not send client certificates (certfile).");
    }
    Matcher unset = UNSET_VARIABLE.matcher(sent);
    return unset.find()
        ? "Its token in .npmrc is " + unset.group() + ". Set that variable."
        : "Check the credentials for " + server + " in .npmrc.";
  }

  /** The setting with the longest part of the address counts. */
  private @Nullable String configuredFor(HttpUrl url) {
    String server = server(url);
    String prefix = server + url.encodedPath();
    while (true) {
      String header = configuredAt(prefix);
      if (header != null) {
        if (!header.matches("[ -~]*")) {
          throw new BuildException(
              "The credentials for "
                  + prefix
                  + " have a line break or a letter outside ASCII. Correct them in .npmrc.");
        }
        return header;
      } else if (prefix.equals(server)) {
        return url.username().isEmpty()
            ? null
            : Credentials.basic(url.username(), url.password(), UTF_8);
      }
      prefix = prefix.replaceFirst("([^/]+|/)$", "");
    }
  }

  private @Nullable String configuredAt(String prefix) {
    String token = settings.get(prefix + ":_authToken");
    String basic = settings.get(prefix + ":_auth");
    String user = settings.get(prefix + ":username");
    String password = settings.get(prefix + ":_password");
    if (token != null) {
      return "Bearer " + token.strip();
    } else if (basic != null) {
      return "Basic " + basic.strip();
    } else if (user == null || password == null) {
      return null;
    }
    try {
      return Credentials.basic(
          user, new String(Base64.getDecoder().decode(password.strip()), UTF_8), UTF_8);
    } catch (IllegalArgumentException quotesThePassword) {
      throw new BuildException(
          prefix
              + ":_password is not in Base64. Correct it in .npmrc, and set any variable that it names.");
    }
  }

  private static String server(HttpUrl url) {
    String host = url.host().contains(":") ? "[" + url.host() + "]" : url.host();
    return "//" + host + (url.port() == HttpUrl.defaultPort(url.scheme()) ? "" : ":" + url.port());
  }
}
