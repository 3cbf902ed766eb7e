package dev.gangway.internal.bind.source;

import com.palantir.javapoet.ClassName;
import dev.gangway.internal.bind.source.Fallback.Reason;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Counts members, and keeps those that fell back. A member's overloads count once. */
final class Tally {
  private final Set<String> members = new HashSet<>();
  private final Map<String, Fallback> fallbacks = new TreeMap<>();

  void count(ClassName owner, String name, @Nullable Reason loss, @Nullable String declaration) {
    String member = owner.simpleName() + "." + name;
    members.add(member);
    if (loss != null) {
      fallbacks.merge(
          member,
          new Fallback(
              member, loss, declaration == null || declaration.isEmpty() ? name : declaration),
          (first, next) -> next.reason().compareTo(first.reason()) > 0 ? next : first);
    }
  }

  int members() {
    return members.size();
  }

  List<Fallback> fallbacks() {
    return List.copyOf(fallbacks.values());
  }
}
