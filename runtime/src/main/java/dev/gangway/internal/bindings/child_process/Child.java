package dev.gangway.internal.bindings.child_process;

import dev.gangway.internal.loop.EventLoop;
import dev.gangway.internal.loop.UvHandle;
import dev.gangway.internal.loop.UvStream;
import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Scratch;
import dev.gangway.internal.platform.Uv;
import dev.gangway.internal.platform.uv_process_options_t;
import dev.gangway.internal.platform.uv_stdio_container_t;
import java.util.List;

/** A child process. */
public final class Child extends UvHandle {

  private static final long ON_EXIT =
      EventLoop.callback(Child.class, (child, code, signal, _) -> child.exit(code, signal));

  static {
    // The JDK resets SIGCHLD's handler when it initialises this class. Were that to come after
    // libuv has installed its own, no child's exit would be seen. Each waits only for its own pids.
    try {
      Class.forName("java.lang.ProcessImpl");
    } catch (ClassNotFoundException e) {
      throw new LinkageError("This JDK has no java.lang.ProcessImpl", e);
    }
  }

  /** Receives the exit code, and the number of the signal that ended the child or 0. */
  interface ExitListener {
    void onExit(int code, int signal);
  }

  /** What the child gets as one of its descriptors: a {@code uv_stdio_container_t}. */
  record Slot(int flags, long data) {
    static Slot pipe(UvStream parentEnd) {
      int bothWays = Uv.UV_READABLE_PIPE | Uv.UV_WRITABLE_PIPE;
      return new Slot(Uv.UV_CREATE_PIPE | bothWays, parentEnd.pointer());
    }

    /** Takes a descriptor to inherit, or a negative number for nothing. */
    static Slot descriptor(int fd) {
      return new Slot(fd < 0 ? Uv.UV_IGNORE : Uv.UV_INHERIT_FD, fd);
    }
  }

  private final ExitListener listener;
  private int runningPid;

  Child(EventLoop loop, ExitListener listener) {
    super(loop, Uv.UV_PROCESS);
    this.listener = listener;
  }

  /** Returns the pid, or a libuv error number. On a guest thread, the JVM's files stay behind. */
  int start(Command command, List<Slot> slots) {
    try (Scratch scratch = new Scratch()) {
      int status = Uv.uv_spawn(loop.address(), address, options(scratch, command, slots));
      if (status < 0) {
        close();
        return status;
      }
    }
    runningPid = Uv.uv_process_get_pid(address);
    return runningPid;
  }

  private static long options(Scratch scratch, Command command, List<Slot> slots) {
    long options = scratch.allocate(uv_process_options_t.SIZE);
    uv_process_options_t.exit_cb(options, ON_EXIT);
    uv_process_options_t.file(options, scratch.string(command.file()));
    uv_process_options_t.args(options, scratch.strings(command.arguments()));
    uv_process_options_t.env(options, scratch.strings(command.environment()));
    uv_process_options_t.cwd(options, scratch.string(command.directory()));
    uv_process_options_t.flags(
        options,
        (command.detached() ? Uv.UV_PROCESS_DETACHED : 0)
            | (command.user() != -1 ? Uv.UV_PROCESS_SETUID : 0)
            | (command.group() != -1 ? Uv.UV_PROCESS_SETGID : 0));
    uv_process_options_t.uid(options, command.user());
    uv_process_options_t.gid(options, command.group());
    uv_process_options_t.stdio_count(options, slots.size());
    uv_process_options_t.stdio(options, containers(scratch, slots));
    return options;
  }

  private static long containers(Scratch scratch, List<Slot> slots) {
    long first = scratch.allocate(slots.size() * uv_stdio_container_t.SIZE);
    long container = first;
    for (Slot slot : slots) {
      uv_stdio_container_t.flags(container, slot.flags());
      Memory.putLong(container + uv_stdio_container_t.DATA, slot.data());
      container += uv_stdio_container_t.SIZE;
    }
    return first;
  }

  /** Once the child is gone its pid may be another's, so nothing is sent. */
  int kill(int signal) {
    return runningPid == 0 ? Uv.UV_ESRCH : Uv.uv_process_kill(address, signal);
  }

  private void exit(long code, long signal) {
    runningPid = 0;
    close();
    listener.onExit((int) code, (int) signal);
  }

  /** A child that outlives its instance would stay a zombie for as long as the JVM runs. */
  @Override
  protected void onClosed() {
    int pid = runningPid;
    runningPid = 0;
    if (pid != 0) {
      Thread.ofPlatform().name("gangway-reaper").daemon().start(() -> Libc.waitpid(pid, 0, 0));
    }
  }
}
