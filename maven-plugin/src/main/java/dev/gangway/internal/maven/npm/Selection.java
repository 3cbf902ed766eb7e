package dev.gangway.internal.maven.npm;

import dev.gangway.internal.inspection.PlatformLabel;
import dev.gangway.internal.inspection.Target;
import dev.gangway.internal.maven.npm.Needs.Kind;
import dev.gangway.internal.maven.npm.Needs.Need;
import dev.gangway.internal.maven.support.BuildException;
import dev.gangway.internal.maven.support.JsonMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Chooses a lock file's packages for some platforms. It follows dependencies, since the entries'
 * flags do not tell what only another platform's package needs.
 */
public final class Selection {
  private record Edge(LockedPackage to, boolean isOptional) {}

  private final NpmProject project;
  private final List<Target> targets;
  private final List<Need> roots;
  private final Map<LockedPackage, JsonMap> manifests = new HashMap<>();

  private Selection(NpmProject project, List<Target> targets, List<Need> roots) {
    this.project = project;
    this.targets = targets;
    this.roots = roots;
  }

  /** What {@code npm ci --omit=dev} installs on each of the platforms. */
  public static Selection forRunning(NpmProject project, List<Target> targets) {
    return new Selection(project, targets, Needs.atRunTime(project.manifest()));
  }

  /** The same, and the dev dependencies in {@code @types}. */
  public static Selection forDeclarations(NpmProject project, List<Target> targets) {
    List<Need> roots = new ArrayList<>(Needs.atRunTime(project.manifest()));
    project.manifest().object("devDependencies").keys().stream()
        .filter(name -> name.startsWith("@types/"))
        .forEach(name -> roots.add(new Need(name, Kind.REQUIRED)));
    return new Selection(project, targets, roots);
  }

  public NpmProject project() {
    return project;
  }

  /** Returns the packages that have archives of their own, by location. */
  public List<LockedPackage> packages() {
    Set<LockedPackage> chosen = new TreeSet<>(Comparator.comparing(LockedPackage::location));
    targets.forEach(target -> chosen.addAll(packagesFor(target)));
    chosen.removeIf(project::isBundled);
    chosen.forEach(LockedPackage::requireDownloadable);
    return List.copyOf(chosen);
  }

  /** Older releases of npm leave {@code libc} out of lock files. Then only the archive tells. */
  public static boolean mayLackLibc(LockedPackage locked) {
    return !locked.entry().list("os").isEmpty() && locked.entry().list("libc").isEmpty();
  }

  /** Takes a package's own package.json into account from now on. */
  public void learn(LockedPackage locked, JsonMap manifest) {
    manifests.put(locked, manifest);
  }

  public boolean fitsAnyTarget(LockedPackage locked) {
    return targets.stream().anyMatch(target -> fits(locked, target));
  }

  private Set<LockedPackage> packagesFor(Target target) {
    List<Edge> rootEdges = edges("", roots, "package.json");
    Map<LockedPackage, List<Edge>> graph = new HashMap<>();
    Map<LockedPackage, LockedPackage> misfits = new HashMap<>();
    Deque<Edge> pending = new ArrayDeque<>(rootEdges);
    while (!pending.isEmpty()) {
      LockedPackage next = pending.remove().to();
      if (!fits(next, target)) {
        misfits.put(next, next);
      } else if (!graph.containsKey(next)) {
        List<Edge> edges = edges(next.location(), Needs.atRunTime(next.entry()), next.toString());
        graph.put(next, edges);
        pending.addAll(edges);
      }
    }
    spread(misfits, graph);
    for (Edge edge : rootEdges) {
      if (!edge.isOptional() && misfits.containsKey(edge.to())) {
        throw new BuildException(
            misfits.get(edge.to())
                + " is required, but its os, cpu or libc field rules out "
                + target.platformName()
                + ". Make "
                + edge.to().name()
                + " an optional dependency, or change <platforms>.");
      }
    }
    return reachable(rootEdges, graph, misfits.keySet());
  }

  /** A package that requires a misfit is one too. Each maps to the package that is at fault. */
  private static void spread(
      Map<LockedPackage, LockedPackage> misfits, Map<LockedPackage, List<Edge>> graph) {
    int known;
    do {
      known = misfits.size();
      graph.forEach(
          (from, edges) ->
              edges.stream()
                  .filter(edge -> !edge.isOptional() && misfits.containsKey(edge.to()))
                  .findFirst()
                  .ifPresent(edge -> misfits.putIfAbsent(from, misfits.get(edge.to()))));
    } while (misfits.size() > known);
  }

  private static Set<LockedPackage> reachable(
      List<Edge> start, Map<LockedPackage, List<Edge>> graph, Collection<LockedPackage> avoided) {
    Set<LockedPackage> reached = new HashSet<>();
    Deque<Edge> pending = new ArrayDeque<>(start);
    while (!pending.isEmpty()) {
      LockedPackage next = pending.remove().to();
      if (!avoided.contains(next) && reached.add(next)) {
        pending.addAll(graph.getOrDefault(next, List.of()));
      }
    }
    return reached;
  }

  private List<Edge> edges(String from, List<Need> needs, String dependent) {
    LockedPackage source = project.at(from);
    boolean isBundled = source != null && project.isBundled(source);
    List<Edge> edges = new ArrayList<>();
    for (Need need : needs) {
      LockedPackage found = project.resolve(from, need.name());
      if (found == null) {
        // A peer is absent under --legacy-peer-deps, and a bundle is as its author made it.
        if (need.kind() == Kind.REQUIRED && !isBundled) {
          throw project.stale("it lacks " + need.name() + ", which " + dependent + " needs");
        }
      } else if (need.kind() != Kind.OPTIONAL_PEER || !found.entry().isTrue("dev")) {
        edges.add(new Edge(found, need.isOptional()));
      }
    }
    return edges;
  }

  private boolean fits(LockedPackage locked, Target target) {
    JsonMap entry = locked.entry();
    List<String> libc = manifests.getOrDefault(locked, entry).list("libc");
    PlatformLabel label = new PlatformLabel(locked.name(), target);
    // The name spares a download, and some packages for musl say so nowhere else.
    boolean isForMusl = mayLackLibc(locked) && label.namesSystemAndProcessor() && label.namesMusl();
    return !isForMusl && target.isAllowedBy(entry.list("os"), entry.list("cpu"), libc);
  }
}
