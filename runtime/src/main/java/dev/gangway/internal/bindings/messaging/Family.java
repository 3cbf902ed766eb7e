package dev.gangway.internal.bindings.messaging;

import dev.gangway.internal.instance.NodeInstance;
import java.util.HashMap;
import java.util.Map;

/** What an instance shares with its workers and theirs, and with no other. Safe on any thread. */
public final class Family {
  private final Map<String, Port.Channel> broadcasts = new HashMap<>();
  private int lastThreadId;

  private Family() {}

  public static Family of(NodeInstance instance) {
    return instance.service(Family.class, _ -> new Family());
  }

  public void adopt(NodeInstance worker) {
    worker.service(Family.class, _ -> this);
  }

  public synchronized int nextThreadId() {
    return ++lastThreadId;
  }

  public synchronized Port joinBroadcast(String name) {
    if (!broadcasts.containsKey(name)) {
      broadcasts.values().removeIf(Port.Channel::isEmpty);
    }
    return broadcasts.computeIfAbsent(name, _ -> new Port.Channel(true)).join();
  }
}
