package dev.gangway.internal.bindings.net;

import dev.gangway.internal.bindings.Completion;
import dev.gangway.internal.bindings.stdio.StandardDescriptors;
import dev.gangway.internal.bindings.stdio.StdioBinding;
import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.loop.UvStream;
import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Uv;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;

/** What sockets, pipes and terminals have in common. */
@Binding("net")
final class StreamBinding {
  private static final String KIND = "'TCP' | 'TTY' | 'PIPE'";
  private static final String OWNER =
      "{ onData(data: ArrayBuffer): void, onEnd(status: number): void,"
          + " onConnection(status: number): void, onClosed(): void }";

  private final NodeInstance instance;

  StreamBinding(NodeInstance instance) {
    this.instance = instance;
  }

  @Export
  static int descriptor(ScriptStream handle) {
    return handle.stream().descriptor();
  }

  @Export
  static int setReading(ScriptStream handle, boolean reading) {
    return handle.stream().setReading(reading);
  }

  @Export
  static long queuedBytes(ScriptStream handle) {
    return handle.stream().queuedBytes();
  }

  @Export
  int shutDown(ScriptStream handle, @Ts("(status: number) => void") Object callback) {
    Completion done = new Completion(instance, "SHUTDOWNWRAP", callback);
    return done.started(handle.stream().shutDown(done::complete));
  }

  @Export
  static int listen(ScriptStream server, int backlog) {
    return server.stream().listen(backlog);
  }

  @Export
  static int accept(ScriptStream server, ScriptStream client) {
    return server.stream().accept(client.stream());
  }

  @Export
  static void setReferenced(ScriptStream handle, boolean referenced) {
    handle.stream().setReferenced(referenced);
  }

  @Export
  static void adoptContext(ScriptStream handle) {
    handle.adoptContext();
  }

  @Export
  static void close(ScriptStream handle) {
    handle.stream().close();
  }

  @Export
  ScriptStream create(@Ts(KIND) String kind, @Ts(OWNER) Object owner) {
    int type =
        switch (kind) {
          case "TCP" -> Uv.UV_TCP;
          case "TTY" -> Uv.UV_TTY;
          default -> Uv.UV_NAMED_PIPE;
        };
    UvStream stream = new UvStream(instance.loop(), type);
    ScriptStream events = new ScriptStream(instance, stream, kind + "WRAP", owner);
    stream.setListener(events);
    return events;
  }

  /** Opens a descriptor. Every instance shares 0, 1 and 2, so for those it opens a copy. */
  @Export
  int open(ScriptStream handle, @Ts(KIND) String kind, int fd) {
    UvStream stream = handle.stream();
    if (fd < 0 || fd > 2) {
      return openOwn(stream, kind, fd);
    } else if (StdioBinding.isReplaced(instance, fd)) {
      // The number stands for a Java stream. The real descriptor and its flags are not ours.
      return Uv.UV_EINVAL;
    }
    int copy = StandardDescriptors.borrow(fd);
    int status = openOwn(stream, kind, copy);
    // libuv opens a terminal again by its name, and then has no use for the copy.
    if (status < 0 || stream.descriptor() != copy) {
      Libc.close(copy);
      StandardDescriptors.giveBack(fd);
    } else {
      stream.beforeClose(() -> StandardDescriptors.giveBack(fd));
    }
    return status;
  }

  private static int openOwn(UvStream stream, String kind, int fd) {
    return kind.equals("TTY")
        ? stream.initializeTerminal(fd)
        : stream.call(
            handle ->
                kind.equals("TCP") ? Uv.uv_tcp_open(handle, fd) : Uv.uv_pipe_open(handle, fd));
  }

  @Export
  int write(
      ScriptStream handle,
      @Ts("ArrayBufferView[]") Object[] views,
      @Ts("(status: number) => void") Object callback) {
    List<MemorySegment> chunks = new ArrayList<>();
    for (Object chunk : views) {
      chunks.add(Bytes.of(chunk));
    }
    Completion done = new Completion(instance, "WRITEWRAP", callback);
    int status = handle.stream().write(chunks, done::complete);
    if (status != UvStream.PENDING) {
      done.abandon();
    }
    return status;
  }
}
