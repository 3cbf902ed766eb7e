package dev.gangway.internal.maven.check;

import dev.gangway.internal.inspection.Target;
import dev.gangway.internal.inspection.doctor.Diagnosis;
import dev.gangway.internal.inspection.doctor.Doctor;
import dev.gangway.internal.inspection.doctor.TextReport;
import dev.gangway.internal.maven.support.BuildException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.maven.plugin.logging.Log;
import org.jspecify.annotations.Nullable;

/** The doctor's verdict on a bundle, for one platform. */
public final class BundleCheck {
  private final BundleFiles files;
  private final Target target;
  private final TargetMachine machine;
  private final Log log;

  /** Without a gangway-platform jar, every function of Node-API and libuv is taken to exist. */
  public BundleCheck(Path bundle, Target target, @Nullable Path platformJar, Log log)
      throws IOException {
    this.files = new BundleFiles(bundle);
    this.target = target;
    this.machine = new TargetMachine(files, target);
    this.log = log;
    if (platformJar != null && !machine.readHostLibraries(platformJar)) {
      log.warn(
          "These Gangway jars cannot run on "
              + target.platformName()
              + ". Build them with scripts/build --all-platforms.");
    }
  }

  /** Fails unless every package can run or is named in {@code accepted}. */
  public void require(List<String> accepted) {
    Doctor doctor = new Doctor(machine, (folder, scripts, notes) -> List.of());
    List<Diagnosis> diagnoses = doctor.examine(files.root(), accepted);
    String report = TextReport.format(files.root(), diagnoses);
    String atFault =
        diagnoses.stream()
            .filter(Diagnosis::hasOwnFault)
            .map(Diagnosis::name)
            .distinct()
            .collect(Collectors.joining(","));
    if (!atFault.isEmpty()) {
      throw new BuildException(
          "A package cannot run on "
              + target.platformName()
              + ".\n\n"
              + report
              + "\nThe build installs what the lock file lists, and runs no install script, so choose"
              + " releases that come with their binaries. To bundle these all the same, add <accept>"
              + atFault
              + "</accept> to the plugin's configuration.");
    }
    report.lines().filter(line -> !line.isEmpty()).forEach(log::info);
  }
}
