package dev.gangway.internal.engine.scripts;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.js.lang.JavaScriptLanguage;
import com.oracle.truffle.js.runtime.JSContext;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SequencedMap;
import java.util.WeakHashMap;

/**
 * Keeps the sources of recently loaded modules. An engine holds parsed code only while its source
 * is reachable, and the next instance on that engine should not have to parse it again.
 */
final class SharedSources {
  private static final int LIMIT = 10_000;

  /** By engine, then by format and name. Guarded by its own lock. */
  private static final Map<JSContext, SoftReference<SequencedMap<String, Source>>> KEPT =
      new WeakHashMap<>();

  private SharedSources() {}

  static Source of(JSContext engine, String code, String name, String mimeType) {
    // Sources are interned: equal text gives the object that is already kept.
    Source source = Source.newBuilder(JavaScriptLanguage.ID, code, name).mimeType(mimeType).build();
    synchronized (KEPT) {
      var reference = KEPT.get(engine);
      SequencedMap<String, Source> sources = reference == null ? null : reference.get();
      if (sources == null) {
        sources = new LinkedHashMap<>();
        KEPT.put(engine, new SoftReference<>(sources));
      }
      sources.putLast(mimeType + name, source);
      if (sources.size() > LIMIT) {
        sources.pollFirstEntry();
      }
    }
    return source;
  }
}
