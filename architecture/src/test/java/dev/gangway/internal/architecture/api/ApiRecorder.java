package dev.gangway.internal.architecture.api;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The work of {@code scripts/record-api}. Surefire runs it, since it knows the class path. */
class ApiRecorder {
  @Test
  @EnabledIfSystemProperty(named = "gangway.release", matches = ".*")
  void record(@TempDir Path scratch) throws Exception {
    Releases.ofProject(scratch).record(System.getProperty("gangway.release"), Api.built());
  }
}
