package dev.gangway.internal.conformance.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.gangway.NodeRuntime;
import dev.gangway.examples.css.CompileCss;
import dev.gangway.examples.thumbnails.ThumbnailServer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(600)
class ExamplesTest {
  private static final Path EXAMPLES = Packages.CHECKOUT.resolve("examples");

  @ParameterizedTest
  @ValueSource(strings = {"css", "smallest", "thumbnails"})
  void anExamplePinsTheVersionThatIsTestedHere(String example) throws IOException {
    String manifest =
        Files.readString(EXAMPLES.resolve(example).resolve("src/main/node/package.json"));
    List<String> pins =
        Pattern.compile("\"[^\"]+\": \"\\d[^\"]*\"")
            .matcher(manifest)
            .results()
            .map(MatchResult::group)
            .toList();
    assertFalse(pins.isEmpty());
    String tested = Files.readString(Packages.ROOT.resolve("package.json"));
    pins.forEach(pin -> assertTrue(tested.contains(pin), pin));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pom.xml", "src/main/java/Thumbnail.java", "src/main/node/package.json"})
  void theReadmeShowsTheSmallestExampleAsItIs(String file) throws IOException {
    String content = Files.readString(EXAMPLES.resolve("smallest").resolve(file));
    String readme = Files.readString(Packages.CHECKOUT.resolve("README.md"));
    assertTrue(readme.contains("\n" + content + "```\n"), "Copy " + file + " into README.md");
  }

  @Test
  void theSmallestExampleBuildsWithThePluginAndMakesAThumbnail(@TempDir Path folder)
      throws Exception {
    ExampleBuild build = new ExampleBuild(EXAMPLES.resolve("smallest"), folder);
    build.maven("package");
    ImageIO.write(
        new BufferedImage(600, 300, BufferedImage.TYPE_INT_RGB),
        "png",
        folder.resolve("photo.png").toFile());
    assertEquals("", build.runApplication("photo.png", "small.jpg"));
    BufferedImage small = ImageIO.read(folder.resolve("small.jpg").toFile());
    assertEquals(List.of(200, 100), List.of(small.getWidth(), small.getHeight()));

    String again = build.maven("--offline", "generate-resources");
    assertTrue(
        again.contains("The interfaces are up to date") && again.contains("node-app is up to date"),
        again);
  }

  @Test
  void theServiceMakesThumbnailsAndRefusesBadInput() throws Exception {
    ByteArrayOutputStream encoded = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(300, 150, BufferedImage.TYPE_INT_RGB), "png", encoded);
    byte[] png = encoded.toByteArray();
    var loopback = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    try (ThumbnailServer server =
        new ThumbnailServer(NodeRuntime.builder().root(Packages.ROOT), loopback)) {
      assertEquals(
          "400 Cannot read the image: Input Buffer is empty\n",
          text(send(server, "POST", "", new byte[0])));
      assertEquals(400, send(server, "POST", "", "no image".getBytes(UTF_8)).statusCode());
      assertEquals(400, send(server, "POST", "", Arrays.copyOf(png, png.length / 2)).statusCode());
      for (String query : List.of("?size=0", "?size=2001", "?size=x", "?width=1")) {
        assertEquals(
            "400 The query must be size=N, from 1 to 2000\n",
            text(send(server, "POST", query, png)));
      }
      assertEquals(405, send(server, "GET", "", new byte[0]).statusCode());
      assertEquals(413, send(server, "POST", "", new byte[(32 << 20) + 1]).statusCode());

      HttpResponse<byte[]> response = send(server, "POST", "?size=40", png);
      assertEquals("image/jpeg", response.headers().firstValue("Content-Type").orElseThrow());
      BufferedImage small = ImageIO.read(new ByteArrayInputStream(response.body()));
      assertEquals(List.of(40, 20), List.of(small.getWidth(), small.getHeight()));
    }
  }

  private static HttpResponse<byte[]> send(
      ThumbnailServer server, String method, String query, byte[] body) throws Exception {
    URI uri = URI.create("http://localhost:" + server.port() + "/thumbnail" + query);
    try (HttpClient client = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build()) {
      return client.send(
          HttpRequest.newBuilder(uri)
              .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
              .build(),
          HttpResponse.BodyHandlers.ofByteArray());
    }
  }

  private static String text(HttpResponse<byte[]> response) {
    return response.statusCode() + " " + new String(response.body(), UTF_8);
  }

  @Test
  void theCompilerPrintsWhatItsReadmeShowsAndPlacesErrors(@TempDir Path folder) throws Exception {
    Files.createSymbolicLink(folder.resolve("node-app"), Packages.ROOT);
    String readme = Files.readString(EXAMPLES.resolve("css/README.md"));
    String shown = readme.lines().dropWhile(line -> !line.equals("```css")).toList().get(1);
    assertEquals(
        new Jvm(0, shown, ""), compile(folder, EXAMPLES.resolve("css/sample.css").toString()));

    Files.writeString(folder.resolve("bad.css"), "a {}\n..b {}");
    Jvm refused = compile(folder, "bad.css");
    assertEquals(1, refused.exitCode());
    assertTrue(refused.err().startsWith("bad.css:2:"), refused.err());
  }

  private static Jvm compile(Path folder, String file) throws Exception {
    return Jvm.run(
        folder,
        Jvm.CLASS_PATH + ":.",
        Jvm.NATIVE_ACCESS,
        Jvm.ALLOW_UNSAFE,
        CompileCss.class.getName(),
        file);
  }
}
