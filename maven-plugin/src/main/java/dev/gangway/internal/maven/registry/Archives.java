package dev.gangway.internal.maven.registry;

import dev.gangway.internal.maven.npm.Integrity;
import dev.gangway.internal.maven.npm.LockedPackage;
import dev.gangway.internal.maven.support.BuildException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.maven.plugin.logging.Log;

/**
 * Packages' archives, in a cache that builds share without locks: a file is named for its hash,
 * appears by a rename, and is checked before each build uses it.
 */
public final class Archives {
  private static final String LAYOUT_VERSION = "npm-v1";
  private static final int DOWNLOADS_AT_ONCE = 6;
  private static final int STOP_SECONDS = 5;

  private final Path folder;
  private final NpmSettings settings;
  private final boolean isOffline;
  private final long sizeLimit;
  private final Log log;

  public Archives(Path cache, NpmSettings settings, boolean isOffline, long sizeLimit, Log log) {
    this.folder = cache.resolve(LAYOUT_VERSION);
    this.settings = settings;
    this.isOffline = isOffline || "true".equals(settings.get("offline"));
    this.sizeLimit = sizeLimit;
    this.log = log;
  }

  /** Where a package's archive is after {@link #fetch}. */
  public Path fileOf(LockedPackage locked) {
    Integrity integrity = locked.integrity();
    return folder.resolve(integrity.algorithm()).resolve(integrity.digests().get(0) + ".tgz");
  }

  /** Downloads those that the cache lacks, or has with another hash. */
  public void fetch(List<LockedPackage> packages) throws IOException {
    Map<Path, LockedPackage> missing = new LinkedHashMap<>();
    for (LockedPackage locked : packages) {
      if (!isCached(locked)) {
        missing.putIfAbsent(fileOf(locked), locked);
      }
    }
    if (missing.isEmpty()) {
      return;
    }
    if (isOffline) {
      throw new BuildException(
          "The build is offline, and "
              + folder
              + " lacks "
              + missing.values().stream().map(String::valueOf).collect(Collectors.joining(", "))
              + ". Build once while online.");
    }
    downloadAll(missing.values());
  }

  private boolean isCached(LockedPackage locked) throws IOException {
    Path file = fileOf(locked);
    return Files.isRegularFile(file) && locked.integrity().matches(file);
  }

  private void downloadAll(Collection<LockedPackage> packages) throws IOException {
    log.info("Downloading " + packages.size() + (packages.size() == 1 ? " package" : " packages"));
    ExecutorService threads = Executors.newFixedThreadPool(DOWNLOADS_AT_ONCE);
    try (Registry registry = new Registry(settings, log)) {
      CompletionService<LockedPackage> downloads = new ExecutorCompletionService<>(threads);
      for (LockedPackage locked : packages) {
        var unused = downloads.submit(() -> download(locked, registry));
      }
      for (int done = 1; done <= packages.size(); done++) {
        LockedPackage locked = downloads.take().get();
        long kibibytes = (Files.size(fileOf(locked)) + 1023) >> 10;
        log.info(
            "Downloaded "
                + locked
                + " ("
                + kibibytes
                + " KiB, "
                + done
                + " of "
                + packages.size()
                + ")");
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      throw new BuildException(
          "Cannot write to the cache ("
              + e.getCause()
              + "). Make room, or name another with <cacheDirectory>.",
          e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The downloads were interrupted");
    } finally {
      stop(threads);
    }
  }

  /** After one download has failed, the others get a moment to remove their partial files. */
  private void stop(ExecutorService threads) {
    threads.shutdownNow();
    try {
      if (!threads.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS)) {
        log.debug("A download is still waiting for its server");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private LockedPackage download(LockedPackage locked, Registry registry)
      throws IOException, InterruptedException {
    Path file = fileOf(locked);
    Files.createDirectories(file.getParent());
    // A temporary file would be closed to the cache's other users.
    Path partial = file.resolveSibling(UUID.randomUUID() + ".part");
    try {
      registry.download(locked, partial, sizeLimit);
      if (!locked.integrity().matches(partial)) {
        throw new BuildException(
            "The download of "
                + locked
                + " does not have the integrity hash in the lock file, and was discarded. Either the"
                + " registry, a proxy or the lock file has been changed: find out which before you"
                + " lock it again.");
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException e) {
      // Windows does not replace a file that another build has put there and is reading.
      if (!isCached(locked)) {
        throw e;
      }
    } finally {
      Files.deleteIfExists(partial);
    }
    return locked;
  }
}
