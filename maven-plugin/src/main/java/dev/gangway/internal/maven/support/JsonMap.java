package dev.gangway.internal.maven.support;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.gangway.internal.inspection.Json;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object. A member of the wrong type counts as absent. */
public final class JsonMap {
  /** As deep as a lock file's {@code packages.LOCATION.peerDependenciesMeta.NAME}. */
  private static final int DEPTH = 5;

  private final Map<?, ?> members;

  private JsonMap(Map<?, ?> members) {
    this.members = members;
  }

  public static JsonMap parse(String text) throws IOException {
    try {
      return new JsonMap(
          Json.parseObject(text.startsWith("\uFEFF") ? text.substring(1) : text, DEPTH));
    } catch (IOException e) {
      // The parser's own message quotes the text, which may hold a password, so it is left out.
      throw new IOException(
          e.getCause() instanceof JsonProcessingException fault && fault.getLocation() != null
              ? e.getMessage() + " at line " + fault.getLocation().getLineNr()
              : e.getMessage());
    }
  }

  public List<String> keys() {
    return members.keySet().stream().map(String::valueOf).toList();
  }

  public JsonMap object(String key) {
    return new JsonMap(members.get(key) instanceof Map<?, ?> object ? object : Map.of());
  }

  /** Gives a number or a boolean as its text. */
  public @Nullable String text(String key) {
    return members.get(key) instanceof String text ? text : null;
  }

  public boolean isTrue(String key) {
    return "true".equals(text(key));
  }

  /** A single text counts as a list of one. */
  public List<String> list(String key) {
    if (members.get(key) instanceof List<?> items) {
      return items.stream().map(String::valueOf).toList();
    }
    return members.get(key) instanceof String one ? List.of(one) : List.of();
  }

  /** Returns the members that are texts. */
  public Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    for (String key : keys()) {
      if (members.get(key) instanceof String text) {
        texts.put(key, text);
      }
    }
    return texts;
  }
}
