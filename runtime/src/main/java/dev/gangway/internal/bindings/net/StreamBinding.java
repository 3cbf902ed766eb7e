package dev.gangway.internal.bindings.net;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.bindings.Completion;
import dev.gangway.internal.bindings.stdio.StandardDescriptors;
import dev.gangway.internal.bindings.stdio.StdioBinding;
import dev.gangway.internal.bindings.tty.Terminals;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.loop.UvStream;
import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Uv;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;

/** What sockets, pipes and terminals have in common. */
public final class StreamBinding {

  private StreamBinding() {}

  public static void fill(Binding binding) {
    NodeInstance instance = binding.instance();
    binding.function("create", args -> create(instance, args.string(0), args.get(1)));
    binding.function("open", args -> open(instance, stream(args), args.string(1), args.int32(2)));
    binding.function("descriptor", args -> stream(args).descriptor());
    binding.function("setReading", args -> stream(args).setReading(args.bool(1)));
    binding.function("write", args -> write(instance, args));
    binding.function("queuedBytes", args -> stream(args).queuedBytes());
    binding.function(
        "shutDown",
        args -> {
          Completion done = new Completion(instance, "SHUTDOWNWRAP", args.get(1));
          return done.started(stream(args).shutDown(done::complete));
        });
    binding.function("listen", args -> stream(args).listen(args.int32(1)));
    binding.function("accept", args -> stream(args).accept(streamOf(args.get(1))));
    binding.procedure("setReferenced", args -> stream(args).setReferenced(args.bool(1)));
    binding.procedure("adoptContext", args -> args.opaque(0, ScriptStream.class).adoptContext());
    binding.procedure("close", args -> stream(args).close());
    SocketFunctions.addTo(binding);
    Terminals.addTo(binding);
  }

  /** Returns the stream that the first argument stands for. */
  public static UvStream stream(Arguments args) {
    return streamOf(args.get(0));
  }

  public static UvStream streamOf(Object value) {
    return Values.unwrapOpaque(value, ScriptStream.class).stream();
  }

  private static Object create(NodeInstance instance, String kind, Object owner) {
    int type =
        switch (kind) {
          case "TCP" -> Uv.UV_TCP;
          case "TTY" -> Uv.UV_TTY;
          default -> Uv.UV_NAMED_PIPE;
        };
    UvStream stream = new UvStream(instance.loop(), type);
    ScriptStream events = new ScriptStream(instance, stream, kind + "WRAP", owner);
    stream.setListener(events);
    return Values.opaque(events);
  }

  /** Opens a descriptor. Every instance shares 0, 1 and 2, so for those it opens a copy. */
  private static int open(NodeInstance instance, UvStream stream, String kind, int fd) {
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

  private static int write(NodeInstance instance, Arguments args) {
    List<MemorySegment> chunks = new ArrayList<>();
    for (Object chunk : instance.js().elements(args.get(1))) {
      chunks.add(Bytes.of(chunk));
    }
    Completion done = new Completion(instance, "WRITEWRAP", args.get(2));
    int status = stream(args).write(chunks, done::complete);
    if (status != UvStream.PENDING) {
      done.abandon();
    }
    return status;
  }
}
