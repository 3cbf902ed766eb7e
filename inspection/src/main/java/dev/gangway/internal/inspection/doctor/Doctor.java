package dev.gangway.internal.inspection.doctor;

import dev.gangway.internal.inspection.FileTree;
import dev.gangway.internal.inspection.addon.Machine;
import java.util.Collection;
import java.util.List;

/** Tells whether packages can run on a machine. It only reads files. */
public final class Doctor {
  /** Looks through a package's scripts. */
  public interface ScriptScan {
    /** Returns the built-in modules that they need and Gangway lacks, sorted. It may add notes. */
    List<String> missingBuiltins(String folder, List<String> scripts, List<String> notes);
  }

  private final Machine machine;
  private final ScriptScan scripts;

  public Doctor(Machine machine, ScriptScan scripts) {
    this.machine = machine;
    this.scripts = scripts;
  }

  /**
   * Diagnoses a {@code .node} file, or each package in a folder.
   *
   * @param accepted the names of packages whose own problems count only as notes
   */
  public List<Diagnosis> examine(String realPath, Collection<String> accepted) {
    return machine.files().type(realPath) == FileTree.Type.FOLDER
        ? new Examination(machine, scripts, accepted)
            .ofPackages(PackageFinder.find(realPath, machine))
        : List.of(Examination.ofFile(realPath, machine));
  }
}
