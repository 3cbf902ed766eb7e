package dev.gangway.internal.bindings.messaging;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** One end of a channel. It can pass from instance to instance, so any thread may use it. */
public final class Port {
  /** The ports that hear each other. Its lock guards their fields. */
  static final class Channel {
    private final List<Port> members = new ArrayList<>();
    private final boolean isBroadcast;

    Channel(boolean isBroadcast) {
      this.isBroadcast = isBroadcast;
    }

    synchronized Port join() {
      Port port = new Port(this);
      members.add(port);
      return port;
    }

    synchronized boolean isEmpty() {
      return members.isEmpty();
    }
  }

  private final Channel channel;
  private final Queue<Parcel> inbox = new ArrayDeque<>();
  private @Nullable Runnable listener;
  private boolean closed;

  private Port(Channel channel) {
    this.channel = channel;
  }

  public static List<Port> newPair() {
    Channel channel = new Channel(false);
    return List.of(channel.join(), channel.join());
  }

  /** Sets what to run, on the sender's thread, when there is a parcel or the other end closes. */
  void setListener(@Nullable Runnable listener) {
    synchronized (channel) {
      this.listener = listener;
      if (!inbox.isEmpty() || isFinished()) {
        signal();
      }
    }
  }

  public void send(Parcel parcel) {
    boolean delivered = false;
    synchronized (channel) {
      for (Port other : channel.members) {
        // A port that is inside the parcel could never take it out of its own inbox.
        if (other != this && !closed && !parcel.ports().contains(other)) {
          other.inbox.add(channel.members.size() > 2 ? parcel.copy() : parcel);
          other.signal();
          delivered = true;
        }
      }
    }
    if (!delivered) {
      parcel.discard();
    }
  }

  public @Nullable Parcel receive() {
    synchronized (channel) {
      return inbox.poll();
    }
  }

  public int waitingCount() {
    synchronized (channel) {
      return inbox.size();
    }
  }

  /** Tells whether the other end has closed, and all that it sent has been received. */
  public boolean isFinished() {
    synchronized (channel) {
      return inbox.isEmpty() && !channel.isBroadcast && channel.members.size() < 2;
    }
  }

  public void close() {
    List<Parcel> unread;
    synchronized (channel) {
      closed = true;
      listener = null;
      unread = List.copyOf(inbox);
      inbox.clear();
      if (channel.members.remove(this) && !channel.isBroadcast) {
        channel.members.forEach(Port::signal);
      }
    }
    unread.forEach(Parcel::discard);
  }

  private void signal() {
    if (listener != null) {
      listener.run();
    }
  }
}
