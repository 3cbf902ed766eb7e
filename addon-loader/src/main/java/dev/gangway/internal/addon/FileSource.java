package dev.gangway.internal.addon;

import dev.gangway.internal.inspection.addon.AddonException;
import dev.gangway.internal.inspection.addon.ByteSource;
import dev.gangway.internal.inspection.addon.Problem;
import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.NativeFiles;
import dev.gangway.internal.platform.Scratch;
import java.io.IOException;

/** An open file. It is read, not mapped, so that one cut short meanwhile raises no signal. */
final class FileSource implements ByteSource {

  private final int descriptor;
  private final long size;

  private FileSource(int descriptor, long size) {
    this.descriptor = descriptor;
    this.size = size;
  }

  /** Opens a regular file. Anything else is refused unopened, since opening a pipe would block. */
  static FileSource open(String path) throws AddonException {
    try {
      NativeFiles.Status status = NativeFiles.status(path);
      if (status.type() != NativeFiles.Type.FILE) {
        boolean folder = status.type() == NativeFiles.Type.FOLDER;
        throw new AddonException(
            path,
            new Problem(
                Problem.Kind.UNREADABLE,
                folder ? "it is a folder" : "it is not a regular file",
                "Name the .node file itself."));
      }
      return new FileSource(NativeFiles.open(path), status.size());
    } catch (NativeFiles.Failure failure) {
      throw new AddonException(path, unreadable(failure));
    }
  }

  private static Problem unreadable(NativeFiles.Failure failure) {
    if (failure.isMissing()) {
      return new Problem(
          Problem.Kind.UNREADABLE,
          "there is no such file",
          "Check the path, or install the package again so that it fetches or builds its binary.");
    }
    return Problem.unreadable(failure);
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public byte[] read(long offset, int length) throws IOException {
    try (Scratch scratch = new Scratch()) {
      long buffer = scratch.allocate(length);
      int done = 0;
      while (done < length) {
        int count = NativeFiles.read(descriptor, offset + done, buffer + done, length - done);
        if (count == 0) {
          throw new IOException("reading failed at byte " + (offset + done));
        }
        done += count;
      }
      return Memory.getBytes(buffer, length);
    }
  }

  @Override
  public void close() {
    Libc.close(descriptor);
  }
}
