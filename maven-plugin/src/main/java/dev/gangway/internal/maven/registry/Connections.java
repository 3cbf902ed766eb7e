package dev.gangway.internal.maven.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gangway.internal.maven.support.BuildException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import okhttp3.Credentials;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import okhttp3.tls.HandshakeCertificates;
import org.jspecify.annotations.Nullable;

/** HTTP clients with npm's proxies, certificates and time limit. They follow no redirect. */
final class Connections implements AutoCloseable {
  private static final String PROXY_LOGIN = "Proxy-Authorization";
  private static final int DEFAULT_TIMEOUT_MILLIS = 60_000;

  private final NpmSettings settings;
  private final OkHttpClient direct;

  Connections(NpmSettings settings) {
    this.settings = settings;
    Duration timeout = Duration.ofMillis(settings.number("fetch-timeout", DEFAULT_TIMEOUT_MILLIS));
    HandshakeCertificates trusted = trustedCertificates();
    direct =
        new OkHttpClient.Builder()
            .proxy(Proxy.NO_PROXY)
            .followRedirects(false)
            // HTTP/2 has threads of its own, which would outlive the goal.
            .protocols(List.of(Protocol.HTTP_1_1))
            .connectTimeout(timeout)
            .readTimeout(timeout)
            .writeTimeout(timeout)
            .sslSocketFactory(trusted.sslSocketFactory(), trusted.trustManager())
            .build();
  }

  OkHttpClient clientFor(HttpUrl url) {
    HttpUrl proxy = proxyFor(url);
    if (proxy == null) {
      return direct;
    }
    String login = Credentials.basic(proxy.username(), proxy.password(), UTF_8);
    return direct
        .newBuilder()
        .proxy(
            new Proxy(
                Proxy.Type.HTTP, InetSocketAddress.createUnresolved(proxy.host(), proxy.port())))
        .proxyAuthenticator(
            (route, challenge) ->
                proxy.username().isEmpty() || challenge.request().header(PROXY_LOGIN) != null
                    ? null
                    : challenge.request().newBuilder().header(PROXY_LOGIN, login).build())
        .build();
  }

  @Nullable HttpUrl proxyFor(HttpUrl url) {
    String proxy =
        Stream.of(
                settings.get("https-proxy"),
                settings.get("proxy"),
                settings.variable("https_proxy"),
                url.isHttps() ? null : settings.variable("http_proxy"),
                url.isHttps() ? null : settings.variable("proxy"))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    if (proxy == null || isExempt(url.host())) {
      return null;
    }
    HttpUrl parsed = HttpUrl.parse(proxy.contains("://") ? proxy : "http://" + proxy);
    if (parsed == null || parsed.isHttps()) {
      throw new BuildException(
          "The proxy in npm's settings or in HTTPS_PROXY is not an http:// address. The plugin"
              + " cannot use a SOCKS proxy, or one that is itself reached by TLS. Name another.");
    }
    return parsed;
  }

  @Override
  public void close() {
    direct.connectionPool().evictAll();
  }

  private boolean isExempt(String host) {
    String domains = settings.get("noproxy");
    if (domains == null) {
      domains = Objects.requireNonNullElse(settings.variable("no_proxy"), "");
    }
    return Stream.of(domains.toLowerCase(Locale.ROOT).split("[,\\s]+"))
        .map(domain -> domain.replaceFirst("^\\*?\\.", ""))
        .anyMatch(domain -> domain.equals("*") || ("." + host).endsWith("." + domain));
  }

  /** As in npm, cafile and ca take the place of the usual authorities, and the variable adds. */
  private HandshakeCertificates trustedCertificates() {
    HandshakeCertificates.Builder trusted = new HandshakeCertificates.Builder();
    Path file = settings.path("cafile");
    String inline = settings.get("ca");
    String extra = settings.variable("NODE_EXTRA_CA_CERTS");
    if (file != null) {
      add(trusted, "cafile", () -> Files.readAllBytes(file));
    } else if (inline != null) {
      add(trusted, "ca", () -> inline.getBytes(UTF_8));
    } else {
      trusted.addPlatformTrustedCertificates();
      if (extra != null && Files.isRegularFile(settings.toPath(extra))) {
        add(trusted, "NODE_EXTRA_CA_CERTS", () -> Files.readAllBytes(settings.toPath(extra)));
      }
    }
    return trusted.build();
  }

  private interface Pem {
    byte[] read() throws IOException;
  }

  private static void add(HandshakeCertificates.Builder trusted, String setting, Pem pem) {
    try {
      var certificates =
          CertificateFactory.getInstance("X.509")
              .generateCertificates(new ByteArrayInputStream(pem.read()));
      if (certificates.isEmpty()) {
        throw new CertificateException("there are none");
      }
      for (Certificate certificate : certificates) {
        trusted.addTrustedCertificate((X509Certificate) certificate);
      }
    } catch (IOException | CertificateException e) {
      throw new BuildException(
          "Cannot read the certificates in npm's setting "
              + setting
              + " ("
              + e
              + "). Give it certificates in PEM format.",
          e);
    }
  }
}
