package dev.gangway.internal.bindings.child_process;

import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Termination;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.loop.Alarm;
import dev.gangway.internal.loop.EventLoop;
import dev.gangway.internal.loop.UvStream;
import dev.gangway.internal.platform.Guest;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Uv;
import java.io.ByteArrayOutputStream;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a child to its end on a loop and thread of their own, so that none of the caller's callbacks
 * run meanwhile.
 */
final class SynchronousRun {
  /** In place of a descriptor, asks for a pipe. */
  private static final int PIPE = -2;

  private static final long STOP_CHECK_MILLISECONDS = 100;

  /** The timeout is in milliseconds, with 0 for none. All pipes count towards the one maximum. */
  record Limits(long timeout, double maxBuffer, int killSignal) {}

  private final Command command;
  private final List<Integer> descriptors;
  private final MemorySegment input;
  private final Limits limits;

  // Written on the run's thread, and read on the caller's when that has ended.
  private final List<UvStream> pipes = new ArrayList<>();
  private final List<@Nullable ByteArrayOutputStream> outputs = new ArrayList<>();
  private long received;
  private int pid;
  private int error;
  private int code;
  private int signal;
  private @Nullable Throwable failure;

  SynchronousRun(Command command, List<Integer> descriptors, MemorySegment input, Limits limits) {
    this.command = command;
    this.descriptors = descriptors;
    this.input = input;
    this.limits = limits;
  }

  /** Returns {@code { pid, error, code, signal, outputs }}. */
  Object run(NodeInstance instance) {
    Thread thread =
        Thread.ofPlatform()
            .name("gangway-spawn-sync")
            .daemon()
            .uncaughtExceptionHandler((_, thrown) -> failure = thrown)
            .start(() -> runLoop(instance));
    join(thread);
    if (instance.isStopping()) {
      throw new Termination();
    } else if (failure != null) {
      throw new IllegalStateException(failure.toString(), failure);
    }
    return result(instance.js());
  }

  private static void join(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void runLoop(NodeInstance instance) {
    Guest.enterThread();
    EventLoop loop = new EventLoop(false, thrown -> failure = thrown);
    try {
      Child child = new Child(loop, this::onExit);
      if (start(loop, child)) {
        watch(instance, loop, child);
        loop.run(EventLoop.RUN_DEFAULT);
      }
    } finally {
      loop.closeHandles();
      loop.close();
    }
  }

  private boolean start(EventLoop loop, Child child) {
    List<Child.Slot> slots = new ArrayList<>();
    for (int fd : descriptors) {
      if (fd == PIPE) {
        pipes.add(new UvStream(loop, Uv.UV_NAMED_PIPE));
      }
      outputs.add(fd == PIPE && !slots.isEmpty() ? new ByteArrayOutputStream() : null);
      slots.add(fd == PIPE ? Child.Slot.pipe(pipes.getLast()) : Child.Slot.descriptor(fd));
    }
    int status = child.start(command, slots);
    if (status < 0) {
      error = status;
      return false;
    }
    pid = status;
    for (int slot = 0, next = 0; slot < descriptors.size(); slot++) {
      ByteArrayOutputStream output = outputs.get(slot);
      if (output != null) {
        collect(pipes.get(next++), output, child);
      } else if (descriptors.get(slot) == PIPE) {
        feed(pipes.get(next++));
      }
    }
    return true;
  }

  private void feed(UvStream pipe) {
    IntConsumer finish =
        status -> {
          note(status);
          pipe.close();
        };
    int status = pipe.write(List.of(input), finish);
    if (status != UvStream.PENDING) {
      finish.accept(status);
    }
  }

  private void collect(UvStream pipe, ByteArrayOutputStream output, Child child) {
    pipe.setListener(
        new UvStream.Listener() {
          @Override
          public void onData(long data, int length) {
            output.writeBytes(Memory.getBytes(data, length));
            received += length;
            if (limits.maxBuffer() > 0 && (double) received > limits.maxBuffer()) {
              abort(child, Uv.UV_ENOBUFS);
            }
          }

          @Override
          public void onEnd(int status) {
            pipe.close();
          }
        });
    pipe.setReading(true);
  }

  private void watch(NodeInstance instance, EventLoop loop, Child child) {
    if (limits.timeout() > 0) {
      new Alarm(loop, () -> abort(child, Uv.UV_ETIMEDOUT)).start(limits.timeout(), 0);
    }
    Runnable giveUpIfStopping =
        () -> {
          if (instance.isStopping()) {
            abort(child, Uv.UV_ECANCELED);
            loop.stop();
          }
        };
    new Alarm(loop, giveUpIfStopping).start(STOP_CHECK_MILLISECONDS, STOP_CHECK_MILLISECONDS);
  }

  /** Closes the pipes too, since a grandchild may hold them open. */
  private void abort(Child child, int reason) {
    if (error == 0 || error == Uv.UV_EPIPE) {
      error = reason;
    }
    child.kill(limits.killSignal());
    pipes.forEach(UvStream::close);
  }

  private void note(int status) {
    if (error == 0) {
      error = status;
    }
  }

  private void onExit(int exitCode, int exitSignal) {
    code = exitCode;
    signal = exitSignal;
  }

  private Object result(Js js) {
    List<Object> buffers = new ArrayList<>();
    for (ByteArrayOutputStream output : outputs) {
      buffers.add(output == null ? Values.NULL : Bytes.newArrayBuffer(js, output.toByteArray()));
    }
    Object result = js.newObject();
    js.set(result, "pid", pid);
    js.set(result, "error", error);
    js.set(result, "code", code);
    js.set(result, "signal", signal);
    js.set(result, "outputs", js.newArray(buffers));
    return result;
  }
}
