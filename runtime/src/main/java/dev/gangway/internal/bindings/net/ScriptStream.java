package dev.gangway.internal.bindings.net;

import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.instance.AsyncResource;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.loop.UvStream;
import dev.gangway.internal.memory.NativeBuffers;
import dev.gangway.internal.platform.Memory;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Passes a stream's events to the JavaScript object that owns it. */
public final class ScriptStream implements UvStream.Listener {
  private final NodeInstance instance;
  private final UvStream stream;
  private final String resourceType;
  private final Object owner;
  private @Nullable AsyncResource resource;

  ScriptStream(NodeInstance instance, UvStream stream, String resourceType, Object owner) {
    this.instance = instance;
    this.stream = stream;
    this.resourceType = resourceType;
    this.owner = owner;
    resource = instance.callbacks().newResource(resourceType, owner);
  }

  public UvStream stream() {
    return stream;
  }

  /** Makes later events run in the current async context, for a socket that is used again. */
  void adoptContext() {
    instance.callbacks().destroy(resource);
    resource = instance.callbacks().newResource(resourceType, owner);
  }

  @Override
  public void onData(long data, int length) {
    Js js = instance.js();
    instance
        .callbacks()
        .run(
            resource,
            () -> {
              ByteBuffer copy = NativeBuffers.allocate(length);
              Memory.copy(data, Memory.addressOf(copy), length);
              js.invoke(owner, "onData", Bytes.newArrayBuffer(js, copy));
            });
  }

  @Override
  public void onEnd(int status) {
    emit("onEnd", status);
  }

  @Override
  public void onConnection(int status) {
    emit("onConnection", status);
  }

  @Override
  public void onClosed() {
    emit("onClosed", 0);
    instance.callbacks().destroy(resource);
  }

  private void emit(String method, int status) {
    instance.callbacks().run(resource, () -> instance.js().invoke(owner, method, status));
  }
}
