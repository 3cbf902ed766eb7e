import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.gangway.JsException;
import dev.gangway.NodeRuntime;
import dev.gangway.NodeRuntimePool;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import npm.bettersqlite3.BetterSqlite3Module;
import npm.bettersqlite3.Database;
import npm.bettersqlite3.RegistrationOptions;
import npm.bettersqlite3.Statement;
import npm.lightningcss.*;
import npm.nodersargon2.Algorithm;
import npm.nodersargon2.NodeRsArgon2Module;
import npm.nodersargon2.Options;
import npm.sharp.Create;
import npm.sharp.Fit;
import npm.sharp.Format;
import npm.sharp.Metadata;
import npm.sharp.ResizeOptions;
import npm.sharp.SharpModule;
import npm.sharp.SharpOptions;

/**
 * Uses packages through generated code alone. It is compiled with that, and each method is a test.
 */
public final class RealWork {
  private RealWork() {}

  public record Row(int id, String name) {}

  public static void sharp(NodeRuntime node) {
    SharpModule sharp = SharpModule.load(node);
    Create red = Create.builder().width(64).height(32).channels(3).background("#ff0000").build();
    byte[] picture =
        sharp.sharp(SharpOptions.builder().create(red).build()).png().toBuffer().join();
    ResizeOptions inside = ResizeOptions.builder().width(16).height(16).fit(Fit.INSIDE).build();
    byte[] thumbnail = sharp.sharp(picture).resize(inside).png().toBuffer().join();

    Metadata metadata = sharp.sharp(thumbnail).metadata().join();
    assertEquals(Format.PNG, metadata.format());
    assertEquals(List.of(16.0, 8.0), List.of(metadata.width(), metadata.height()));
    assertArrayEquals(
        new byte[] {-1, 0, 0}, sharp.sharp(thumbnail).resize(1, 1).raw().toBuffer().join());
  }

  public static void betterSqlite3(NodeRuntime node) {
    Database db = BetterSqlite3Module.load(node).newDatabase(":memory:");
    try (db) {
      db.exec("create table people (id integer primary key, name text unique)");
      db.function(
          "shout", RegistrationOptions.builder().varargs(true).build(), values -> values[0] + "!");
      Statement insert = db.prepare("insert into people (name) values (shout(:name))");
      db.transaction(names -> insert.run(Map.of("name", names[0]))).immediate("Ada");
      assertEquals(2, insert.run(Map.of("name", "Alan")).lastInsertRowid());

      Statement select = db.prepare("select * from people where id >= ?");
      assertEquals("name", select.columns().get(1).name());
      assertEquals(
          List.of(new Row(1, "Ada!"), new Row(2, "Alan!")),
          select.all(1).stream().map(row -> row.as(Row.class)).toList());
      JsException failure =
          assertThrows(JsException.class, () -> insert.run(Map.of("name", "Ada")));
      assertTrue(failure.getMessage().contains("UNIQUE"), failure.getMessage());
    }
    assertFalse(db.open());
  }

  public static void argon2(NodeRuntime node) {
    Options options =
        Options.builder().algorithm(Algorithm.ARGON2I).memoryCost(64).timeCost(3).build();
    String hash = NodeRsArgon2Module.load(node).hash("secret", options).join();
    assertTrue(hash.startsWith("$argon2i$v=19$m=64,t=3,"), hash);

    Path root = Path.of(node.eval("process.cwd()", String.class));
    try (NodeRuntimePool pool = NodeRuntime.builder().root(root).buildPool(1)) {
      NodeRsArgon2Module argon2 = NodeRsArgon2Module.load(pool);
      assertEquals(Algorithm.ARGON2I, argon2.parseOptions(hash).algorithm());
      assertTrue(argon2.verify(hash, "secret".getBytes(UTF_8)).join());
      assertFalse(argon2.verifySync(hash, "guess"));
    }
  }

  public static void lightningcss(NodeRuntime node) {
    Visitor visitor =
        Visitor.builder()
            .url(url -> Optional.of(url.toBuilder().url("/static/" + url.url()).build()))
            .length(
                length ->
                    length.unit() == LengthUnit.PX
                        ? Optional.of(new LengthValue(LengthUnit.REM, length.value() / 16))
                        : Optional.empty())
            .build();
    String css =
        ".logo { width: 32px; height: 1em; background: url(a.png); & b { color: #ff0000 } }";
    LightningcssModule lightningcss = LightningcssModule.load(node);
    TransformResult result =
        lightningcss.transform(
            TransformOptions.builder()
                .filename("logo.css")
                .code(css.getBytes(UTF_8))
                .minify(true)
                .targets(lightningcss.browserslistToTargets(List.of("chrome 95")))
                .cssModules(CSSModulesConfig.builder().pattern("x-[local]").build())
                .visitor(visitor)
                .build());
    assertEquals(
        ".x-logo{background:url(/static/a.png);width:2rem;height:1em}.x-logo b{color:red}",
        new String(result.code(), UTF_8));
    assertEquals("x-logo", result.exports().get("logo").name());
    assertEquals(List.of(), result.warnings());
  }
}
