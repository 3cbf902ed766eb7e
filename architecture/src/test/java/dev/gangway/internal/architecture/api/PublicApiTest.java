package dev.gangway.internal.architecture.api;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublicApiTest {
  @TempDir Path scratch;

  @Test
  void keepsEveryRelease() throws Exception {
    Releases releases = Releases.ofProject(scratch);
    assertTrue(releases.read().containsKey("44f0a25.api"), "The first release's record is gone");
    releases.assertKeptBy(Api.built());
  }

  @Test
  void isRecorded() throws Exception {
    Releases.ofProject(scratch).assertRecorded(Api.built());
  }
}
