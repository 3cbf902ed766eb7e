package dev.gangway.internal.maven.registry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.gangway.internal.maven.npm.NpmProject;
import dev.gangway.internal.maven.support.BuildException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import okhttp3.HttpUrl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** These only work addresses out. Nothing here connects. */
class NpmSettingsTest {
  private static final HttpUrl REGISTRY = HttpUrl.get("https://corp.invalid/npm/");

  @TempDir Path folder;
  private final Map<String, String> environment = new HashMap<>();

  private void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
  }

  private NpmSettings settings(String... lines) throws IOException {
    write(".npmrc", String.join("\n", lines));
    return new NpmSettings(folder, folder.resolve("home"), environment);
  }

  @Test
  void readsTheSyntaxAsNpmDoes() {
    String text =
        """
        ; comment
          a = one ; comment\r
        b="two;\\n"
        c='#3'
        d=x\\;y=z\\w
        e=${SET}/${UNSET}/${UNSET?}/\\${SET}
        ${SET}:key
        list[]=1
        list[]=2
        [section]
        a=other
        """;
    assertEquals(
        Map.of(
            "a", "one",
            "b", "two;\n",
            "c", "#3",
            "d", "x;y=z\\w",
            "e", "$1/${UNSET}//${SET}",
            "$1:key", "true",
            "list", "1\n\n2"),
        Npmrc.parse(text, Map.of("SET", "$1")));
  }

  @Test
  void variablesComeBeforeTheProjectTheUserAndTheInstallation() throws IOException {
    write("prefix/bin/node", "");
    write("prefix/etc/npmrc", "a-b=global\nb=global\nc=global\nd=global\ne=global");
    write("home/.npmrc", "a-b=user\nb=user\nc=user\ne=false");
    environment.put("PATH", folder.resolve("prefix/bin").toString());
    environment.put("NPM_CONFIG_A_B", "variable");
    environment.put("npm_config_b", "");
    environment.put("npm_config_//host/:_authToken", "token");
    NpmSettings settings = settings("a-b=project", "b=project");
    assertEquals(
        List.of("variable", "project", "user", "global", "token"),
        Stream.of("a-b", "b", "c", "d", "//host/:_authToken").map(settings::get).toList());
    assertNull(settings.get("e"));

    write("other", "c=moved");
    assertEquals("moved", settings("userconfig=other").get("c"));
    assertThrows(BuildException.class, () -> settings.number("c", 0));
  }

  private String archive(String resolved, String... lines) throws IOException {
    write("package.json", "{}");
    write(
        "package-lock.json",
        "{\"lockfileVersion\":3,\"packages\":{\"node_modules/a\":{\"resolved\":\""
            + resolved
            + "\"}}}");
    environment.put("npm_config_registry", REGISTRY.toString());
    return new Addresses(settings(lines))
        .archiveOf(new NpmProject(folder).at("node_modules/a"))
        .toString();
  }

  @Test
  void theDefaultRegistrysAddressesStandForTheConfiguredOnes() throws IOException {
    String usual = Addresses.DEFAULT_REGISTRY + "@s/a/-/a-1.0.0.tgz";
    String other = "http://other.invalid/old/a.tgz";
    assertEquals(REGISTRY + "@s/a/-/a-1.0.0.tgz", archive(usual));
    assertEquals(usual, archive(usual, "replace-registry-host=never"));
    assertEquals(other, archive(other));
    assertEquals(REGISTRY + "old/a.tgz", archive(other, "replace-registry-host=always"));
    assertEquals(REGISTRY + "old/a.tgz", archive(other, "replace-registry-host=other.invalid"));
    assertEquals(
        REGISTRY + "a.tgz", archive(other, "replace-registry-host=http://other.invalid/old"));
    assertEquals(REGISTRY + "a.tgz", archive(REGISTRY + "a.tgz", "replace-registry-host=always"));
  }

  @Test
  void aTokenStaysWithItsServerAndItsScheme() throws IOException {
    Logins logins =
        new Logins(
            settings(
                "//corp.invalid/npm/:_authToken=wide",
                "//corp.invalid/npm/team:_authToken=narrow"));
    assertEquals("Bearer wide", logins.authorization(REGISTRY.resolve("teams/a"), REGISTRY));
    assertEquals("Bearer narrow", logins.authorization(REGISTRY.resolve("team/a"), REGISTRY));
    for (String url :
        List.of(
            "http://corp.invalid/npm/a",
            "https://corp.invalid:444/npm/a",
            "https://corp.invalid.test/npm/a")) {
      assertNull(logins.authorization(HttpUrl.get(url), REGISTRY), url);
    }
  }

  private HttpUrl proxy(String... lines) throws IOException {
    try (Connections connections = new Connections(settings(lines))) {
      return connections.proxyFor(REGISTRY);
    }
  }

  @Test
  void choosesAProxyAsNpmDoes() throws IOException {
    environment.put("HTTP_PROXY", "http://plain.invalid");
    assertNull(proxy());
    environment.put("HTTPS_PROXY", "variable.invalid:3128");
    assertEquals("variable.invalid", proxy("noproxy=orp.invalid").host());
    assertEquals(
        "b.invalid", proxy("proxy=http://a.invalid", "https-proxy=http://b.invalid").host());
    assertNull(proxy("noproxy=other,.invalid"));
    assertThrows(BuildException.class, () -> proxy("proxy=socks5://a.invalid"));
  }
}
