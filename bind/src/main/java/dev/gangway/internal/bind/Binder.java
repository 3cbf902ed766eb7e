package dev.gangway.internal.bind;

import dev.gangway.internal.bind.source.Generator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/**
 * Generates Java from packages' TypeScript declarations, and runs none of their code. The first use
 * loads TypeScript, which takes seconds, so bind several packages with one binder. It serves one
 * thread at a time.
 */
public final class Binder implements AutoCloseable {
  /** A package's name, perhaps with a path inside it. No part can be {@code ..}. */
  private static final Pattern SPECIFIER = Pattern.compile("@?\\w[\\w.~-]*(/\\w[\\w.~+-]*)*");

  private static final Pattern ASCII_NAME = Pattern.compile("[\\w.]+");

  private final TypeScript typeScript = new TypeScript();

  /**
   * Binds one package. Nothing is written unless all can be.
   *
   * @param root the folder that holds {@code node_modules}
   * @param out a source root, under which the Java package gets its folder
   */
  public Report bind(Path root, String packageName, String javaPackage, Path out)
      throws BindException {
    checkNames(packageName, javaPackage);
    if (!Files.isDirectory(root)) {
      throw new BindException(root + " is not a folder. Name the one that holds node_modules.");
    }
    Generator.Result result = Generator.generate(typeScript.read(root, packageName), javaPackage);
    List<Path> files = new OutputFolder(out, javaPackage, packageName).replace(result.sources());
    return new Report(packageName, result.entryType(), files, result.members(), result.fallbacks());
  }

  private static void checkNames(String packageName, String javaPackage) throws BindException {
    if (!SPECIFIER.matcher(packageName).matches()) {
      throw new BindException(
          "'"
              + packageName
              + "' is not a package's name. Give it as require() takes it, such as sharp or"
              + " @node-rs/argon2, with no version.");
    } else if (!SourceVersion.isName(javaPackage)
        || !ASCII_NAME.matcher(javaPackage).matches()
        || (javaPackage + ".").startsWith("java.")) {
      throw new BindException(
          "'"
              + javaPackage
              + "' cannot name a Java package. Use ASCII identifiers that are not keywords, as in"
              + " com.example.sharp.");
    }
  }

  @Override
  public void close() {
    typeScript.close();
  }
}
