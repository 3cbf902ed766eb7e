package dev.gangway.internal.bindings.messaging;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.engine.values.PortableBuffer;
import dev.gangway.internal.instance.NodeInstance;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cloning and message ports. */
@Binding("messaging")
final class MessagingBinding {
  private final NodeInstance instance;
  private final Js js;
  private final OpenPorts ports;

  MessagingBinding(NodeInstance instance) {
    this.instance = instance;
    js = instance.js();
    ports = OpenPorts.of(instance);
  }

  @Export
  static boolean isOrdinary(Object value) {
    return PortableBuffer.isOrdinary(value);
  }

  @Export
  static boolean tracksLength(@Ts("ArrayBufferView") Object view) {
    return PortableBuffer.tracksLength(view);
  }

  @Export("unknown[]")
  Object repack(@Ts("unknown[]") Object tokens, @Ts("ArrayBuffer[]") Object transferred) {
    return Parcel.pack(js, tokens, transferred).unpack(js);
  }

  @Export("[JavaHandle<'Port'>, JavaHandle<'Port'>]")
  static List<Object> newPair() {
    List<Port> pair = Port.newPair();
    return List.of(Values.opaque(pair.get(0)), Values.opaque(pair.get(1)));
  }

  @Export
  Port joinBroadcast(String name) {
    return Family.of(instance).joinBroadcast(name);
  }

  @Export
  void listen(Port port, @Ts("() => void") Object listener) {
    ports.listen(port, listener);
  }

  @Export
  void forget(Port port) {
    ports.forget(port);
  }

  @Export
  static void close(Port port) {
    port.close();
  }

  @Export
  void send(Port port, @Ts("unknown[]") Object tokens, @Ts("ArrayBuffer[]") Object transferred) {
    port.send(Parcel.pack(js, tokens, transferred));
  }

  @Export("unknown[] | undefined")
  @Nullable Object receive(Port port) {
    Parcel parcel = port.receive();
    return parcel == null ? null : parcel.unpack(js);
  }

  @Export
  static int waitingCount(Port port) {
    return port.waitingCount();
  }

  @Export
  static boolean isFinished(Port port) {
    return port.isFinished();
  }

  @Export
  void hold() {
    instance.hold();
  }

  @Export
  void release() {
    instance.release();
  }
}
