package dev.gangway.internal.maven.bundle;

import dev.gangway.internal.maven.support.BuildException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.io.input.ProxyInputStream;

/** Reads the files in a package's archive, which is not trusted. Like npm, it skips links. */
final class Tarball {
  /** A name or an extended header is read into memory whole. */
  private static final int MAX_HEADER_BYTES = 1 << 20;

  private static final int BUFFER_BYTES = 1 << 16;

  interface Visitor {
    /** Takes a file by its path in the package. It need not read the content, nor close it. */
    void visit(String path, boolean isExecutable, InputStream content) throws IOException;
  }

  private final Path file;
  private final String owner;
  private final Limits limits;

  Tarball(Path file, String owner, Limits limits) {
    this.file = file;
    this.owner = owner;
    this.limits = limits;
  }

  void read(Visitor visitor) throws IOException {
    try (InputStream stored = new BufferedInputStream(Files.newInputStream(file), BUFFER_BYTES);
        Metered bytes =
            new Metered(isGzip(stored) ? new GZIPInputStream(stored, BUFFER_BYTES) : stored);
        TarArchiveInputStream tar = new TarArchiveInputStream(bytes, "UTF-8")) {
      int count = 0;
      long size = 0;
      for (TarArchiveEntry entry = bytes.nextEntry(tar);
          entry != null;
          entry = bytes.nextEntry(tar)) {
        if (++count > limits.entries()) {
          throw refusal(
              "has over " + limits.entries() + " entries",
              "If that is right, raise <maxPackageFiles>.");
        }
        // A sparse file is larger than what the archive stores of it.
        long entrySize = Math.max(entry.getSize(), entry.getRealSize());
        if (entrySize > limits.bytes() - size) {
          throw tooLarge();
        }
        size += entrySize;
        String path = pathInPackage(entry.getName());
        if (isFile(entry) && !path.isEmpty()) {
          visitor.visit(path, (entry.getMode() & 0111) != 0, tar);
        }
        tar.transferTo(OutputStream.nullOutputStream());
      }
    } catch (FileSystemException local) {
      throw local;
    } catch (IOException | StackOverflowError e) {
      throw new BuildException(
          "Cannot unpack "
              + owner
              + " ("
              + e
              + "). Check that the disk has room, or use another version.",
          e);
    }
  }

  private static boolean isGzip(InputStream in) throws IOException {
    in.mark(2);
    int magic = in.read() | (in.read() << 8);
    in.reset();
    return magic == GZIPInputStream.GZIP_MAGIC;
  }

  private static boolean isFile(TarArchiveEntry entry) {
    byte type = entry.getLinkFlag();
    return !entry.isDirectory()
        && (type == TarConstants.LF_NORMAL
            || type == TarConstants.LF_OLDNORM
            || type == TarConstants.LF_CONTIG);
  }

  /** Drops the top folder, whatever its name. A backslash would separate folders on Windows. */
  private String pathInPackage(String name) {
    List<String> parts = new ArrayList<>(List.of(name.split("[/\\\\]", -1)));
    if (parts.contains("..") || parts.get(0).isEmpty()) {
      throw refusal(
          "has the entry " + name + ", which points outside its folder",
          "Do not use that package.");
    }
    parts.remove(0);
    parts.removeIf(part -> part.isEmpty() || part.equals("."));
    return String.join("/", parts);
  }

  private BuildException tooLarge() {
    return refusal(
        "unpacks to over " + (limits.bytes() >> 20) + " MiB",
        "If that is right, raise <maxPackageMegabytes>.");
  }

  private BuildException refusal(String fault, String remedy) {
    return new BuildException("The archive of " + owner + " " + fault + ". " + remedy);
  }

  /** Bounds what entries' sizes leave out: their headers, one by one and in all. */
  private final class Metered extends ProxyInputStream {
    private static final int USUAL_HEADER_BYTES = 2048;

    private long position;
    private long headerStart = -1;

    Metered(InputStream in) {
      super(in);
    }

    TarArchiveEntry nextEntry(TarArchiveInputStream tar) throws IOException {
      headerStart = position;
      TarArchiveEntry entry = tar.getNextEntry();
      headerStart = -1;
      return entry;
    }

    @Override
    protected void afterRead(int count) {
      position += Math.max(count, 0);
      if (headerStart >= 0 && position - headerStart > MAX_HEADER_BYTES) {
        throw refusal("has a header of over 1 MiB", "Do not use that package.");
      } else if (position
          > limits.bytes() + MAX_HEADER_BYTES + (long) USUAL_HEADER_BYTES * limits.entries()) {
        throw tooLarge();
      }
    }
  }
}
