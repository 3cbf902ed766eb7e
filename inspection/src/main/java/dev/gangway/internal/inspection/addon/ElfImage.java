package dev.gangway.internal.inspection.addon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An ELF file as the dynamic linker sees it: segments and the dynamic section. Section headers are
 * not used, because a working library need not have them.
 */
final class ElfImage {
  static final int MAX_SEGMENTS = 1024;
  static final int MAX_DYNAMIC_ENTRIES = 4096;

  static final long DT_NEEDED = 1;
  static final long DT_PLTRELSZ = 2;
  static final long DT_HASH = 4;
  static final long DT_STRTAB = 5;
  static final long DT_SYMTAB = 6;
  static final long DT_RELA = 7;
  static final long DT_RELASZ = 8;
  static final long DT_STRSZ = 10;
  static final long DT_RPATH = 15;
  static final long DT_JMPREL = 23;
  static final long DT_RUNPATH = 29;
  static final long DT_GNU_HASH = 0x6ffffef5;
  static final long DT_VERSYM = 0x6ffffff0;
  static final long DT_RELACOUNT = 0x6ffffff9;
  static final long DT_FLAGS_1 = 0x6ffffffb;
  static final long DT_VERDEF = 0x6ffffffc;
  static final long DT_VERNEED = 0x6ffffffe;

  private static final int PT_LOAD = 1;
  private static final int PT_DYNAMIC = 2;
  private static final int SEGMENT_HEADER_SIZE = 56;
  private static final int DYNAMIC_ENTRY_SIZE = 16;

  private record Segment(long offset, long address, long size) {}

  private final BinaryReader file;
  private final List<Segment> loaded = new ArrayList<>();
  private final Map<Long, Long> dynamic = new HashMap<>();
  private final List<Long> needed = new ArrayList<>();
  private final long strings;
  private final long stringsSize;

  ElfImage(BinaryReader file) throws AddonException {
    this.file = file;
    readDynamicSection(readSegments());
    stringsSize = value(DT_STRSZ);
    strings = table(DT_STRTAB, stringsSize, "string table");
  }

  boolean has(long tag) {
    return dynamic.containsKey(tag);
  }

  /** Returns an entry's value, or 0. */
  long value(long tag) {
    return dynamic.getOrDefault(tag, 0L);
  }

  /** Returns where in the file a table starts, having checked that {@code size} bytes are there. */
  long table(long tag, long size, String what) throws AddonException {
    if (!has(tag)) {
      throw file.damaged("it has no " + what);
    }
    return offsetOf(value(tag), size, what);
  }

  List<String> neededLibraries() throws AddonException {
    List<String> names = new ArrayList<>();
    for (long index : needed) {
      names.add(string(index));
    }
    return names;
  }

  String string(long index) throws AddonException {
    if (index < 0 || index >= stringsSize) {
      throw file.damaged("a name lies outside the string table");
    }
    return file.name(strings + index, strings + stringsSize);
  }

  boolean stringEquals(long index, byte[] expected) throws AddonException {
    return index + expected.length < stringsSize && file.nameEquals(strings + index, expected);
  }

  /** Returns the dynamic segment. */
  private Segment readSegments() throws AddonException {
    long table = file.u64(32);
    int count = file.u16(56);
    if (file.u16(54) != SEGMENT_HEADER_SIZE) {
      throw file.damaged("its program headers have the wrong size");
    }
    file.requireAtMost(count, MAX_SEGMENTS, "segments");
    file.requireRange(table, (long) count * SEGMENT_HEADER_SIZE, "its table of segments");
    Segment dynamicSegment = null;
    for (long i = 0; i < count; i++) {
      long header = table + i * SEGMENT_HEADER_SIZE;
      long type = file.u32(header);
      Segment segment =
          new Segment(file.u64(header + 8), file.u64(header + 16), file.u64(header + 32));
      // The linker maps a segment unchecked, and touching a page past the end raises SIGBUS.
      if (segment.size() != 0 && (type == PT_LOAD || type == PT_DYNAMIC)) {
        file.requireRange(segment.offset(), segment.size(), "a segment");
        if (type == PT_LOAD) {
          loaded.add(segment);
        } else {
          dynamicSegment = segment;
        }
      }
    }
    if (dynamicSegment == null) {
      throw file.damaged("it has no dynamic section");
    }
    return dynamicSegment;
  }

  private void readDynamicSection(Segment segment) throws AddonException {
    long start = offsetOf(segment.address(), segment.size(), "dynamic section");
    for (long i = 0; i < segment.size() / DYNAMIC_ENTRY_SIZE; i++) {
      long tag = file.u64(start + i * DYNAMIC_ENTRY_SIZE);
      if (tag == 0) {
        return;
      }
      file.requireAtMost(i + 1, MAX_DYNAMIC_ENTRIES, "dynamic entries");
      long value = file.u64(start + i * DYNAMIC_ENTRY_SIZE + 8);
      if (tag == DT_NEEDED) {
        needed.add(value);
      } else {
        dynamic.put(tag, value);
      }
    }
    throw file.damaged("its dynamic section has no end");
  }

  long offsetOf(long address, long size, String what) throws AddonException {
    for (Segment segment : loaded) {
      long within = address - segment.address();
      if (within >= 0 && within < segment.size() && size >= 0 && size <= segment.size() - within) {
        return segment.offset() + within;
      }
    }
    throw file.damaged("its " + what + " lies outside its segments");
  }
}
