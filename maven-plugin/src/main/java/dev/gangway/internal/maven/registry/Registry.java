package dev.gangway.internal.maven.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gangway.internal.maven.npm.LockedPackage;
import dev.gangway.internal.maven.support.BuildException;
import dev.gangway.internal.maven.support.JsonMap;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Objects;
import javax.net.ssl.SSLPeerUnverifiedException;
import okhttp3.HttpUrl;
import okhttp3.Request;
import okhttp3.Response;
import org.apache.maven.plugin.logging.Log;

/** Downloads archives. Safe on any thread. */
final class Registry implements AutoCloseable {
  private static final int MAX_REDIRECTS = 20;
  private static final long MAX_METADATA_BYTES = 128 << 20;
  private static final Duration PROGRESS_INTERVAL = Duration.ofSeconds(5);
  private static final String METADATA_TYPES =
      "application/vnd.npm.install-v1+json, application/json";

  /** An answer that asking again would not change. */
  private static final class Refusal extends Exception {
    private static final long serialVersionUID = 1;
    private final boolean isNotFound;

    Refusal(String message, boolean isNotFound) {
      super(message);
      this.isNotFound = isNotFound;
    }
  }

  private record Transfer(
      LockedPackage locked, HttpUrl url, String accept, Path file, long limit) {}

  private final NpmSettings settings;
  private final Addresses addresses;
  private final Logins logins;
  private final Connections connections;
  private final Log log;

  Registry(NpmSettings settings, Log log) {
    this.settings = settings;
    this.log = log;
    addresses = new Addresses(settings);
    logins = new Logins(settings);
    connections = new Connections(settings);
  }

  /** Writes a package's archive to a file. The caller checks its hash. */
  void download(LockedPackage locked, Path file, long limit)
      throws IOException, InterruptedException {
    try {
      try {
        transfer(new Transfer(locked, addresses.archiveOf(locked), "*/*", file, limit));
      } catch (Refusal refusal) {
        if (!refusal.isNotFound || locked.resolved() != null) {
          throw refusal;
        }
        transfer(new Transfer(locked, lookUp(locked, file), "*/*", file, limit));
      }
    } catch (Refusal refusal) {
      throw new BuildException("Cannot download " + locked + ": " + refusal.getMessage());
    }
  }

  @Override
  public void close() {
    connections.close();
  }

  private HttpUrl lookUp(LockedPackage locked, Path scratch)
      throws IOException, InterruptedException, Refusal {
    HttpUrl url = addresses.metadataOf(locked);
    transfer(new Transfer(locked, url, METADATA_TYPES, scratch, MAX_METADATA_BYTES));
    String text = new String(Files.readAllBytes(scratch), UTF_8);
    String archive;
    try {
      archive =
          JsonMap.parse(text)
              .object("versions")
              .object(locked.version())
              .object("dist")
              .text("tarball");
    } catch (IOException e) {
      throw new Refusal(
          Addresses.show(url) + " is " + e.getMessage() + ". Check npm's registry setting.", false);
    }
    if (archive == null) {
      throw new Refusal(
          Addresses.show(url) + " does not list that version. Lock one that it has.", true);
    }
    return addresses.redirected(archive, addresses.registryOf(locked), locked);
  }

  private void transfer(Transfer transfer) throws IOException, InterruptedException, Refusal {
    int retries = settings.number("fetch-retries", 2);
    long pause = settings.number("fetch-retry-mintimeout", 1000);
    int longestPause = settings.number("fetch-retry-maxtimeout", 60_000);
    for (int attempt = 0; ; attempt++) {
      try {
        attempt(transfer);
        return;
      } catch (FileSystemException local) {
        throw local;
      } catch (IOException e) {
        if (Thread.interrupted()) {
          throw new InterruptedException();
        }
        String failure = Addresses.show(transfer.url()) + " failed (" + describe(e) + ").";
        if (isUntrusted(e)) {
          throw new Refusal(
              failure
                  + " Name the certificate of its authority with cafile in .npmrc."
                  + (settings.isFalse("strict-ssl")
                      ? " The plugin does not follow strict-ssl=false."
                      : ""),
              false);
        } else if (attempt == retries) {
          throw new Refusal(
              failure + " Check the network, and npm's registry and proxy settings.", false);
        }
        log.warn(failure + " Trying again.");
        pause = Math.min(pause, longestPause);
        Thread.sleep(pause);
        pause *= settings.number("fetch-retry-factor", 10);
      }
    }
  }

  /** Each step of a redirect gets its own proxy and its own credentials, or none. */
  private void attempt(Transfer transfer) throws IOException, Refusal {
    HttpUrl registry = addresses.registryOf(transfer.locked());
    HttpUrl url = transfer.url();
    for (int step = 0; step <= MAX_REDIRECTS; step++) {
      try (Response response =
          connections.clientFor(url).newCall(request(transfer, url, registry)).execute()) {
        if (response.code() == 200) {
          save(response, transfer);
          return;
        }
        String location = response.header("Location");
        HttpUrl next = response.isRedirect() && location != null ? url.resolve(location) : null;
        if (next == null) {
          throw refusal(response.code(), url, registry);
        } else if (url.isHttps() && !next.isHttps()) {
          throw new Refusal(
              Addresses.show(url) + " redirects from HTTPS to HTTP. Correct the registry's set-up.",
              false);
        }
        url = next;
      }
    }
    throw new Refusal(
        Addresses.show(transfer.url()) + " redirects without end. Check npm's registry setting.",
        false);
  }

  private Request request(Transfer transfer, HttpUrl url, HttpUrl registry) {
    Request.Builder request =
        new Request.Builder()
            .url(url.newBuilder().username("").password("").build())
            .header("User-Agent", "gangway-maven-plugin")
            .header("Accept", transfer.accept());
    if (!transfer.accept().equals(METADATA_TYPES)) {
      // The hash is of the compressed archive, even if a server calls that its encoding.
      request.header("Accept-Encoding", "identity");
    }
    String authorization = logins.authorization(url, registry);
    if (authorization != null) {
      request.header("Authorization", authorization);
    }
    return request.build();
  }

  /** Throws for a status that may pass. */
  private Refusal refusal(int status, HttpUrl url, HttpUrl registry) throws IOException {
    if (status == 408 || status == 429 || status >= 500) {
      throw new IOException("status " + status);
    }
    String advice =
        switch (status) {
          case 401, 403 -> logins.advice(url, registry);
          case 404 -> "Check that the package is in that registry. " + logins.advice(url, registry);
          case 407 -> "Check the user and password in the proxy's address.";
          default -> "Check npm's registry setting.";
        };
    return new Refusal(
        Addresses.show(url) + " answers with status " + status + ". " + advice, status == 404);
  }

  private void save(Response response, Transfer transfer) throws IOException, Refusal {
    long expected = response.body().contentLength();
    long reported = System.nanoTime();
    long size = 0;
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = response.body().byteStream();
        OutputStream out = Files.newOutputStream(transfer.file())) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        size += count;
        if (Math.max(size, expected) > transfer.limit()) {
          throw new Refusal(
              "it is over "
                  + (transfer.limit() >> 20)
                  + " MiB. If that is right, raise <maxPackageMegabytes>.",
              false);
        }
        out.write(buffer, 0, count);
        if (System.nanoTime() - reported > PROGRESS_INTERVAL.toNanos()) {
          reported = System.nanoTime();
          log.info(
              "Downloading "
                  + transfer.locked()
                  + ": "
                  + (size >> 10)
                  + (expected < 0 ? "" : " of " + (expected >> 10))
                  + " KiB");
        }
      }
    }
  }

  private static boolean isUntrusted(IOException failure) {
    return failure instanceof SSLPeerUnverifiedException
        || failure.getCause() instanceof CertificateException;
  }

  private static String describe(IOException failure) {
    return Objects.requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName());
  }
}
