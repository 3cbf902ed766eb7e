package dev.gangway.internal.bindings.messaging;

import dev.gangway.internal.instance.NodeInstance;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/** The ports that one instance listens to. They close when it ends. */
final class OpenPorts {
  private final NodeInstance instance;
  private final Set<Port> ports = new HashSet<>();

  private OpenPorts(NodeInstance instance) {
    this.instance = instance;
    instance.onShutdown(() -> ports.forEach(Port::close));
  }

  public static OpenPorts of(NodeInstance instance) {
    return instance.service(OpenPorts.class, OpenPorts::new);
  }

  /** Calls the JavaScript function {@code wake} from the loop, once for a burst of news. */
  public void listen(Port port, Object wake) {
    AtomicBoolean posted = new AtomicBoolean();
    Runnable task =
        () -> {
          posted.set(false);
          instance.js().call(wake, null);
        };
    ports.add(port);
    port.setListener(
        () -> {
          if (!posted.getAndSet(true)) {
            instance.post(task);
          }
        });
  }

  /** Lets go of a port that is closing or moving elsewhere. */
  public void forget(Port port) {
    ports.remove(port);
    port.setListener(null);
  }
}
