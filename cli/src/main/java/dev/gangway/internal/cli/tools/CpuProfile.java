package dev.gangway.internal.cli.tools;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** Samples, as the Profile type of the Chrome DevTools protocol. Times are in microseconds. */
final class CpuProfile {
  /** A function, with its line and column counted from 0. */
  record Frame(String name, String file, int line, int column) {
    static Frame named(String name) {
      return new Frame(name, "", -1, -1);
    }
  }

  private static final class Node {
    final int id;
    final Frame frame;
    final Map<Frame, Node> children = new LinkedHashMap<>();
    int hits;

    Node(int id, Frame frame) {
      this.id = id;
      this.frame = frame;
    }
  }

  private final List<Node> nodes = new ArrayList<>();
  private final Map<String, Integer> scriptIds = new LinkedHashMap<>(Map.of("", 0));
  private final StringJoiner samples = new StringJoiner(",");
  private final StringJoiner timeDeltas = new StringJoiner(",");
  private final long startTime;
  private long lastTime;

  CpuProfile(long startTime) {
    this.startTime = startTime;
    lastTime = startTime;
    newNode(Frame.named("(root)"));
  }

  /** Adds a stack, outermost frame first. */
  void add(long time, List<Frame> stack) {
    Node node = nodes.getFirst();
    for (Frame frame : stack) {
      node = node.children.computeIfAbsent(frame, this::newNode);
    }
    node.hits++;
    samples.add(Integer.toString(node.id));
    timeDeltas.add(Long.toString(time - lastTime));
    lastTime = time;
  }

  private Node newNode(Frame frame) {
    Node node = new Node(nodes.size() + 1, frame);
    nodes.add(node);
    scriptIds.putIfAbsent(frame.file(), scriptIds.size());
    return node;
  }

  String toJson(long endTime) {
    return String.format(
        Locale.ROOT,
        "{\"nodes\":[%s],\"startTime\":%d,\"endTime\":%d,\"samples\":[%s],\"timeDeltas\":[%s]}\n",
        nodes.stream().map(this::toJson).collect(joining(",\n")),
        startTime,
        endTime,
        samples,
        timeDeltas);
  }

  private String toJson(Node node) {
    Frame frame = node.frame;
    return String.format(
        Locale.ROOT,
        """
        {"id":%d,"callFrame":{"functionName":%s,"scriptId":"%d","url":%s,\
        "lineNumber":%d,"columnNumber":%d},"hitCount":%d,"children":[%s]}\
        """,
        node.id,
        quote(frame.name()),
        scriptIds.get(frame.file()),
        quote(frame.file().startsWith("/") ? "file://" + frame.file() : frame.file()),
        frame.line(),
        frame.column(),
        node.hits,
        node.children.values().stream().map(child -> "" + child.id).collect(joining(",")));
  }

  private static String quote(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      boolean isPlain = unit >= ' ' && unit <= '~' && unit != '"' && unit != '\\';
      json.append(isPlain ? String.valueOf(unit) : "\\u%04x".formatted((int) unit));
    }
    return json.append('"').toString();
  }
}
