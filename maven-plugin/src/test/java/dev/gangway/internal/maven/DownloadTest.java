package dev.gangway.internal.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpHandler;
import dev.gangway.internal.maven.support.Digests;
import dev.gangway.internal.maven.support.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Phaser;
import java.util.concurrent.locks.LockSupport;
import okhttp3.Credentials;
import okhttp3.tls.HeldCertificate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DownloadTest extends ProjectFixture {
  private static final String PATH = "/a/-/a-1.0.0.tgz";
  private static final HeldCertificate CERTIFICATE =
      new HeldCertificate.Builder().addSubjectAlternativeName("127.0.0.1").build();

  private byte[] archive;

  @BeforeEach
  void lockOnePackage() throws IOException {
    archive = publish("a", "");
    lock("dependencies:{a:'1'}");
  }

  private void npmrc(String... lines) throws IOException {
    write("node/.npmrc", String.join("\n", lines));
  }

  private void startAfresh() throws IOException {
    Folders.delete(folder.resolve("cache"));
    Folders.delete(folder.resolve("target"));
    registry.requests.clear();
  }

  private List<Path> cached() throws IOException {
    return Folders.files(folder.resolve("cache"));
  }

  @Test
  void theCacheServesOfflineAndMendsItself() throws Exception {
    bundle.offline = true;
    assertFails("offline", "lacks a@1.0.0");
    bundle.offline = false;
    bundle.execute();
    assertTrue(log.contains("Downloaded a@1.0.0 (1 KiB, 1 of 1)"), log.toString());
    Path file = cached().get(0);
    assertTrue(file.startsWith(folder.resolve("cache/npm-v1/sha512")));

    Folders.delete(output);
    bundle.offline = true;
    bundle.execute();
    assertEquals(List.of("a"), installed());
    assertEquals(List.of(PATH), registry.requests);

    Folders.delete(output);
    Files.writeString(file, "damaged");
    assertFails("lacks a@1.0.0");
    bundle.offline = false;
    bundle.execute();
    assertArrayEquals(archive, Files.readAllBytes(file));
  }

  @Test
  void twoBuildsDownloadIntoOneCacheAtOnce() throws Exception {
    Phaser both = new Phaser(2);
    registry.routes.put(
        PATH,
        exchange -> {
          both.arriveAndAwaitAdvance();
          MockServer.reply(exchange, archive);
        });
    FutureTask<Void> other =
        new FutureTask<>(
            () -> {
              newBundle("other").execute();
              return null;
            });
    new Thread(other).start();
    bundle.execute();
    other.get();
    assertEquals(List.of("a"), installed());
    assertTrue(Files.exists(folder.resolve("other/classes/node-app/node_modules/a/package.json")));
    assertEquals(1, cached().size());
  }

  @Test
  void theStrongestHashMustMatch() throws Exception {
    String weak =
        "sha1-" + Base64.getEncoder().encodeToString(Digests.create("SHA-1").digest(archive));
    entry("a").addProperty("integrity", weak + " " + integrity(new byte[0]));
    lock("dependencies:{a:'1'}");
    assertFails("a@1.0.0 does not have the integrity hash");
    assertEquals(List.of(), cached());
    assertEquals(List.of(), bundled());

    entry("a").addProperty("integrity", weak);
    lock("dependencies:{a:'1'}");
    bundle.execute();
    assertEquals(List.of("a"), installed());
  }

  @Test
  void eachRegistryGetsOnlyItsOwnToken() throws Exception {
    try (MockServer scoped = MockServer.plain();
        MockServer storage = MockServer.plain()) {
      storage.serve("/blob", publish("@corp/b", ""));
      scoped.redirect("/npm/@corp/b/-/b-1.0.0.tgz", "/files/b");
      scoped.redirect("/files/b", storage.url() + "blob?signature=secret");
      lock("dependencies:{a:'1', '@corp/b':'1'}");
      environment.put("TOKEN", "secret-2");
      npmrc(
          registry.key() + ":_authToken=secret-1",
          "@corp:registry=" + scoped.url() + "npm",
          scoped.key() + "npm/:_authToken=${TOKEN}");
      bundle.execute();
      assertEquals(List.of(PATH + " Bearer secret-1"), registry.requests);
      assertEquals(
          List.of("/npm/@corp/b/-/b-1.0.0.tgz Bearer secret-2", "/files/b Bearer secret-2"),
          scoped.requests);
      assertEquals(List.of("/blob"), storage.requests);

      startAfresh();
      storage.routes.put("/blob", MockServer.status(403));
      log.add(assertFails(storage.url() + "blob answers with status 403"));
      assertFalse(log.toString().contains("secret"), log.toString());
    }
  }

  @Test
  void sendsEachKindOfLoginAndShowsNone() throws Exception {
    String basic = Credentials.basic("me", "secret");
    String key = registry.key();
    for (String setting :
        List.of(
            key + ":_auth=" + basic.substring("Basic ".length()),
            key + ":username=me\n" + key + ":_password=\"c2VjcmV0\"",
            "registry=" + registry.url().replace("//", "//me:secret@"))) {
      startAfresh();
      npmrc(setting);
      registry.routes.put(PATH, MockServer.status(401));
      assertFalse(assertFails("status 401", "Check the credentials").contains("secret"));
      assertEquals(List.of(PATH + " " + basic), registry.requests);
    }
    npmrc();
    assertFails("set " + key + ":_authToken");
    npmrc(key + ":_authToken=${UNSET}");
    assertFails("${UNSET}. Set that variable");
    npmrc(key + ":_authToken=\"secret\\r\\nX: y\"");
    assertFalse(assertFails("a line break").contains("secret"));
  }

  @Test
  void followsTheLockFilesAddressOrElseTheRegistrysList() throws Exception {
    registry.routes.clear();
    assertFails("Cannot download a@1.0.0", "status 404");
    registry.serve("/elsewhere", archive);
    registry.serve(
        "/a",
        json("versions:{'1.0.0':{dist:{tarball:'" + registry.url() + "elsewhere'}}}")
            .toString()
            .getBytes(UTF_8));
    startAfresh();
    bundle.execute();
    assertEquals(List.of(PATH, "/a", "/elsewhere"), registry.requests);

    startAfresh();
    entry("a").addProperty("resolved", registry.url() + "elsewhere");
    lock("dependencies:{a:'1'}");
    bundle.execute();
    assertEquals(List.of("/elsewhere"), registry.requests);
  }

  @Test
  void triesAgainAfterAnErrorOrACutButNotForEver() throws Exception {
    HttpHandler cut = exchange -> exchange.sendResponseHeaders(200, archive.length);
    HttpHandler whole = exchange -> MockServer.reply(exchange, archive);
    Iterator<HttpHandler> answers = List.of(MockServer.status(502), cut, whole).iterator();
    registry.routes.put(PATH, exchange -> answers.next().handle(exchange));
    bundle.execute();
    assertEquals(List.of("a"), installed());

    startAfresh();
    registry.routes.put(PATH, MockServer.status(500));
    assertFails("status 500", "Check the network");
    assertEquals(3, registry.requests.size());
    registry.redirect(PATH, PATH);
    assertFails("redirects without end");
    registry.serve(PATH, new byte[(1 << 20) + 1]);
    assertFails("over 1 MiB", "<maxPackageMegabytes>");

    npmrc("fetch-timeout=50", "fetch-retries=0");
    registry.routes.put(
        PATH,
        exchange -> {
          while (!Thread.currentThread().isInterrupted()) {
            LockSupport.park();
          }
        });
    assertTrue(assertFails().matches("(?i).*time(d )?out.*"));
    assertEquals(List.of(), cached());
  }

  @Test
  void trustsTheNamedAuthorityAndStaysOnHttps() throws Exception {
    try (MockServer secure = MockServer.secure(CERTIFICATE)) {
      secure.serve(PATH, archive);
      environment.put("npm_config_registry", secure.url());
      assertFails("cafile in .npmrc");
      npmrc("cafile=absent.pem");
      assertFails("Cannot read the certificates", "absent.pem");

      Path pem = write("home/ca.pem", CERTIFICATE.certificatePem());
      for (String setting :
          List.of(
              "cafile=~/ca.pem",
              "ca[]=\"" + CERTIFICATE.certificatePem().replace("\n", "\\n") + "\"",
              "")) {
        if (setting.isEmpty()) {
          environment.put("NODE_EXTRA_CA_CERTS", pem.toString());
        }
        startAfresh();
        npmrc(setting);
        bundle.execute();
      }
      assertEquals(List.of(PATH, PATH, PATH), secure.requests);

      startAfresh();
      secure.redirect(PATH, registry.url() + PATH.substring(1));
      assertFails("redirects from HTTPS to HTTP");
      assertEquals(List.of(), registry.requests);
    }
  }

  @Test
  void goesThroughAProxyUnlessTheHostIsExempt() throws Exception {
    try (MockProxy proxy = new MockProxy(registry, Credentials.basic("me", "p@ss"))) {
      environment.put("HTTP_PROXY", "http://me:wrong@" + proxy.address());
      assertFalse(assertFails("status 407", "proxy's address").contains("wrong"));
      npmrc("proxy=http://me:p%40ss@" + proxy.address());
      bundle.execute();
      assertTrue(proxy.requests.get(0).startsWith("GET " + registry.url()));

      startAfresh();
      environment.put("NO_PROXY", "other.invalid, 127.0.0.1");
      bundle.execute();
      assertEquals(List.of(PATH), registry.requests);
      assertEquals(1, proxy.requests.size());
    }
  }

  @Test
  void aTunnelHidesTheTokenFromTheProxy() throws Exception {
    try (MockServer secure = MockServer.secure(CERTIFICATE);
        MockProxy proxy = new MockProxy(secure, Credentials.basic("me", "pass"))) {
      secure.serve(PATH, archive);
      write("home/ca.pem", CERTIFICATE.certificatePem());
      environment.put("https_proxy", "http://me:pass@" + proxy.address());
      npmrc("registry=" + secure.url(), "cafile=~/ca.pem", secure.key() + ":_authToken=secret");
      bundle.execute();
      assertEquals(Set.of(PATH + " Bearer secret"), Set.copyOf(secure.requests));
      assertTrue(proxy.requests.get(0).startsWith("CONNECT 127.0.0.1:" + secure.port()));
      assertFalse(proxy.requests.toString().contains("secret"));
    }
  }
}
