package dev.gangway.internal.addon;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.gangway.internal.inspection.addon.AddonException;
import dev.gangway.internal.inspection.addon.BinaryReader;
import dev.gangway.internal.inspection.addon.ByteSource;
import dev.gangway.internal.platform.Processor;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkerLibrariesTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void findsThisProcessorsEntryOfTheLinkersCache(boolean afterOldTable) throws AddonException {
    ByteBuffer cache = ByteBuffer.allocate(512).order(ByteOrder.LITTLE_ENDIAN);
    int start = afterOldTable ? 32 : 0;
    if (afterOldTable) {
      cache.put(0, "ld.so-1.7.0".getBytes(UTF_8)).putInt(12, 1);
    }
    cache.put(start, "glibc-ld.so.cache1.1".getBytes(UTF_8)).putInt(start + 20, 2);
    cache.put(start + 200, "/x86/libx.so.1\0/own/libx.so.1".getBytes(UTF_8));
    cache.putInt(start + 48, 0x003).putInt(start + 52, 205).putInt(start + 56, 200);
    cache
        .putInt(start + 72, Processor.current().linkerCacheFlags())
        .putInt(start + 76, 220)
        .putInt(start + 80, 215);
    BinaryReader reader = new BinaryReader("cache", ByteSource.of(cache.array()));
    assertEquals(List.of("/own/libx.so.1"), LinkerLibraries.lookUp(reader, "libx.so.1"));
    assertEquals(List.of(), LinkerLibraries.lookUp(reader, "libx.so"));
  }
}
