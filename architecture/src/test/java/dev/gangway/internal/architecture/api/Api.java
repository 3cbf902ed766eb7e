package dev.gangway.internal.architecture.api;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** The class files of Gangway's packages that are not internal. */
final class Api {
  private static final String SUFFIX = ".class";

  /** By binary name. */
  private final Map<String, byte[]> classFiles = new TreeMap<>();

  private Api() {}

  /** Returns the API of this build. */
  static Api built() throws IOException {
    String[] entries = System.getProperty("java.class.path").split(File.pathSeparator, -1);
    return in(Stream.of(entries).map(Path::of).toList());
  }

  static Api in(List<Path> foldersAndJars) throws IOException {
    Api api = new Api();
    for (Path entry : foldersAndJars) {
      if (Files.isRegularFile(entry)) {
        try (FileSystem jar = FileSystems.newFileSystem(entry)) {
          api.addFrom(jar.getPath("/"));
        }
      } else {
        api.addFrom(entry);
      }
    }
    return api;
  }

  private void addFrom(Path root) throws IOException {
    Path ours = root.resolve("dev/gangway");
    if (!Files.isDirectory(ours)) {
      return;
    }
    try (Stream<Path> files = Files.walk(ours)) {
      for (Path file : files.toList()) {
        String name = root.relativize(file).toString().replace('/', '.');
        if (name.endsWith(SUFFIX) && !name.contains(".internal.")) {
          classFiles.put(
              name.substring(0, name.length() - SUFFIX.length()), Files.readAllBytes(file));
        }
      }
    }
  }

  /** Compiles source that may hold several packages, into a new folder below {@code scratch}. */
  static Api compile(String source, Path scratch) throws IOException {
    Path output = Files.createTempDirectory(scratch, "classes");
    List<JavaFileObject> units =
        Stream.of(source.split("(?m)^(?=package )")).map(Api::compilationUnit).toList();
    List<String> options = List.of("-proc:none", "-implicit:none", "-d", output.toString());
    StringWriter errors = new StringWriter();
    if (!ToolProvider.getSystemJavaCompiler()
        .getTask(errors, null, null, options, null, units)
        .call()) {
      throw new IllegalArgumentException("The stubs do not compile:\n" + errors);
    }
    return in(List.of(output));
  }

  private static JavaFileObject compilationUnit(String text) {
    URI name = URI.create("stubs:/" + Integer.toHexString(text.hashCode()));
    return new SimpleJavaFileObject(name, JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }

      /** Lets one file hold any number of public classes. */
      @Override
      public boolean isNameCompatible(String simpleName, Kind kind) {
        return !simpleName.endsWith("-info");
      }
    };
  }

  /** Loads the classes afresh, in place of any of the same name on the class path. */
  List<Class<?>> load() throws ClassNotFoundException {
    ClassLoader loader =
        new ClassLoader(Api.class.getClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            byte[] file = classFiles.get(name);
            if (file == null) {
              return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : defineClass(name, file, 0, file.length);
          }
        };
    List<Class<?>> classes = new ArrayList<>();
    for (String name : classFiles.keySet()) {
      classes.add(loader.loadClass(name));
    }
    return classes;
  }

  byte[] toJar() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : classFiles.entrySet()) {
        jar.putNextEntry(new JarEntry(file.getKey().replace('.', '/') + SUFFIX));
        jar.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
