package dev.gangway.internal.bindings.child_process;

import dev.gangway.internal.loop.EventLoop;
import dev.gangway.internal.loop.UvError;
import dev.gangway.internal.loop.UvHandle;
import dev.gangway.internal.loop.UvStream;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.NativeFunction;
import dev.gangway.internal.platform.Scratch;
import dev.gangway.internal.platform.generated.Constants;
import dev.gangway.internal.platform.generated.uv_process_options_s;
import dev.gangway.internal.platform.generated.uv_stdio_container_s;
import java.lang.foreign.MemorySegment;
import java.util.List;

/** A child process. */
public final class Child extends UvHandle {
  private static final NativeFunction SPAWN = NativeFunction.named("uv_spawn");
  private static final NativeFunction PID = NativeFunction.named("uv_process_get_pid");
  private static final NativeFunction KILL = NativeFunction.named("uv_process_kill");
  private static final NativeFunction WAIT = NativeFunction.named("waitpid");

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
      int bothWays = Constants.UV_READABLE_PIPE() | Constants.UV_WRITABLE_PIPE();
      return new Slot(Constants.UV_CREATE_PIPE() | bothWays, parentEnd.pointer());
    }

    /** Takes a descriptor to inherit, or a negative number for nothing. */
    static Slot descriptor(int fd) {
      return new Slot(fd < 0 ? Constants.UV_IGNORE() : Constants.UV_INHERIT_FD(), fd);
    }
  }

  private final ExitListener listener;
  private int runningPid;

  Child(EventLoop loop, ExitListener listener) {
    super(loop, Constants.UV_PROCESS());
    this.listener = listener;
  }

  /** Returns the pid, or a libuv error number. On a guest thread, the JVM's files stay behind. */
  int start(Command command, List<Slot> slots) {
    try (Scratch scratch = new Scratch()) {
      int status = (int) SPAWN.call(loop.address(), address, options(scratch, command, slots));
      if (status < 0) {
        close();
        return status;
      }
    }
    runningPid = (int) PID.call(address);
    return runningPid;
  }

  private static long options(Scratch scratch, Command command, List<Slot> slots) {
    long options = scratch.allocate(uv_process_options_s.sizeof());
    MemorySegment struct = Memory.segment(options, uv_process_options_s.sizeof());
    String directory = command.directory();
    uv_process_options_s.exit_cb(struct, pointer(ON_EXIT));
    uv_process_options_s.file(struct, pointer(scratch.string(command.file())));
    uv_process_options_s.args(struct, pointer(scratch.strings(command.arguments())));
    uv_process_options_s.env(struct, pointer(scratch.strings(command.environment())));
    uv_process_options_s.cwd(struct, pointer(directory == null ? 0 : scratch.string(directory)));
    uv_process_options_s.flags(
        struct,
        (command.detached() ? Constants.UV_PROCESS_DETACHED() : 0)
            | (command.user() != -1 ? Constants.UV_PROCESS_SETUID() : 0)
            | (command.group() != -1 ? Constants.UV_PROCESS_SETGID() : 0));
    uv_process_options_s.uid(struct, command.user());
    uv_process_options_s.gid(struct, command.group());
    uv_process_options_s.stdio_count(struct, slots.size());
    uv_process_options_s.stdio(struct, pointer(containers(scratch, slots)));
    return options;
  }

  private static MemorySegment pointer(long address) {
    return MemorySegment.ofAddress(address);
  }

  private static long containers(Scratch scratch, List<Slot> slots) {
    long first = scratch.allocate(slots.size() * uv_stdio_container_s.sizeof());
    long container = first;
    for (Slot slot : slots) {
      Memory.putInt(container + uv_stdio_container_s.flags$offset(), slot.flags());
      Memory.putLong(container + uv_stdio_container_s.data$offset(), slot.data());
      container += uv_stdio_container_s.sizeof();
    }
    return first;
  }

  /** Once the child is gone its pid may be another's, so nothing is sent. */
  int kill(int signal) {
    return runningPid == 0 ? UvError.NO_SUCH_PROCESS : (int) KILL.call(address, signal);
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
      Thread.ofPlatform().name("gangway-reaper").daemon().start(() -> WAIT.call(pid, 0, 0));
    }
  }
}
