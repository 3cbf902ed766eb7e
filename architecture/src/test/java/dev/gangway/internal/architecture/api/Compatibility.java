package dev.gangway.internal.architecture.api;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiMethod;
import japicmp.output.OutputFilter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Asks japicmp what would break for the users of a release. */
final class Compatibility {
  private Compatibility() {}

  /** Returns a line for each change that breaks their binaries, sources or serialized objects. */
  static List<String> breaks(Api released, Api current) throws IOException {
    Options options = Options.newDefault();
    options.setAccessModifier(AccessModifier.PROTECTED);
    List<JApiClass> classes =
        new JarArchiveComparator(JarArchiveComparatorOptions.of(options))
            .compare(archive(released, "released"), archive(current, "current"));
    // The comparison covers members of any access, which serial forms need.
    new OutputFilter(options).filter(classes);
    List<String> breaks = new ArrayList<>();
    for (JApiClass type : classes) {
      if (type.getOldClass().isPresent()) {
        breaks.addAll(breaksIn(type));
      }
    }
    return breaks;
  }

  private static JApiCmpArchive archive(Api api, String name) throws IOException {
    return new JApiCmpArchive(api.toJar(), "0", name);
  }

  private static List<String> breaksIn(JApiClass type) {
    String name = type.getFullyQualifiedName();
    List<String> breaks = new ArrayList<>(breaksOf(name, type));
    breaks.addAll(breaksOf(name, type.getSuperclass()));
    type.getInterfaces().forEach(one -> breaks.addAll(breaksOf(name, one)));
    type.getConstructors().forEach(one -> breaks.addAll(breaksOf(name + ".<init>", one)));
    for (JApiMethod method : type.getMethods()) {
      String member = name + "." + method.getName();
      breaks.addAll(breaksOf(member, method));
      breaks.addAll(breaksOf(member, method.getReturnType()));
      method.getParameters().forEach(one -> breaks.addAll(breaksOf(member, one)));
    }
    type.getFields().forEach(one -> breaks.addAll(breaksOf(name + "." + one.getName(), one)));
    if (breaks.isEmpty() && !(type.isBinaryCompatible() && type.isSourceCompatible())) {
      breaks.add(name + ": INCOMPATIBLE");
    }
    if (type.getJavaObjectSerializationCompatible().isIncompatible()) {
      breaks.add(name + ": " + type.getJavaObjectSerializationCompatibleAsString());
    }
    return breaks;
  }

  private static List<String> breaksOf(String name, JApiCompatibility element) {
    return element.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .map(JApiCompatibilityChange::getType)
        .map(type -> name + ": " + type)
        .toList();
  }
}
