package dev.gangway.examples.css;

import dev.gangway.JsException;
import dev.gangway.JsValue;
import dev.gangway.NodeRuntime;
import dev.gangway.examples.css.LightningCss.Location;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints a style sheet, minified and lowered for older browsers. */
public final class CompileCss {
  private static final Map<String, Integer> BROWSERS =
      Map.of("chrome", 90 << 16, "firefox", 90 << 16, "safari", 14 << 16);

  private CompileCss() {}

  public static void main(String[] args) {
    if (args.length != 1) {
      System.err.println("usage: java -jar css.jar FILE");
      System.exit(2);
    }
    try {
      System.exit(compile(args[0]) ? 0 : 1);
    } catch (IOException e) {
      System.err.println("Cannot compile " + args[0] + ": " + e);
      System.exit(1);
    }
  }

  private static boolean compile(String file) throws IOException {
    ByteBuffer source = ByteBuffer.wrap(Files.readAllBytes(Path.of(file)));
    try (NodeRuntime node =
        NodeRuntime.builder().classpathRoot(CompileCss.class, "node-app").build()) {
      LightningCss css = node.require("lightningcss", LightningCss.class);
      try {
        var result = css.transform(new LightningCss.Options(file, source, true, BROWSERS));
        result.warnings().forEach(warning -> report(file, warning.loc(), warning.message()));
        print(result.code());
        return true;
      } catch (JsException refusal) {
        JsValue error = refusal.value();
        report(
            file, error == null ? null : error.get("loc").as(Location.class), refusal.getMessage());
        return false;
      }
    }
  }

  private static void print(ByteBuffer bytes) throws IOException {
    FileChannel out = new FileOutputStream(FileDescriptor.out).getChannel();
    while (bytes.hasRemaining()) {
      out.write(bytes);
    }
  }

  private static void report(String file, @Nullable Location place, @Nullable String message) {
    String position = place == null ? "" : ":" + place.line() + ":" + place.column();
    System.err.println(file + position + ": " + message);
  }
}
