package dev.gangway.internal.bindings.fs;

import dev.gangway.internal.engine.Js;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.uv_stat_t;
import dev.gangway.internal.platform.uv_statfs_t;
import dev.gangway.internal.platform.uv_timespec_t;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Turns libuv's status structures into arrays, in the order that internal/fs/stats.js reads. */
final class StatFields {
  static final String TYPE = "number[] | bigint[]";

  private static final long[] COUNTS = {
    uv_stat_t.ST_DEV,
    uv_stat_t.ST_MODE,
    uv_stat_t.ST_NLINK,
    uv_stat_t.ST_UID,
    uv_stat_t.ST_GID,
    uv_stat_t.ST_RDEV,
    uv_stat_t.ST_BLKSIZE,
    uv_stat_t.ST_INO,
    uv_stat_t.ST_SIZE,
    uv_stat_t.ST_BLOCKS
  };
  private static final long[] TIMES = {
    uv_stat_t.ST_ATIM, uv_stat_t.ST_MTIM, uv_stat_t.ST_CTIM, uv_stat_t.ST_BIRTHTIM
  };

  private StatFields() {}

  static Object ofFile(Js js, long stat, boolean bigInts) {
    List<Object> fields = unsigned(stat, COUNTS, bigInts);
    for (long time : TIMES) {
      long seconds = uv_timespec_t.tv_sec(stat + time);
      long nanoseconds = uv_timespec_t.tv_nsec(stat + time);
      fields.add(bigInts ? BigInteger.valueOf(seconds) : seconds);
      fields.add(bigInts ? BigInteger.valueOf(nanoseconds) : nanoseconds);
    }
    return js.newArray(fields);
  }

  static Object ofFileSystem(Js js, long statfs, boolean bigInts) {
    long[] offsets = {
      uv_statfs_t.F_TYPE,
      uv_statfs_t.F_BSIZE,
      uv_statfs_t.F_BLOCKS,
      uv_statfs_t.F_BFREE,
      uv_statfs_t.F_BAVAIL,
      uv_statfs_t.F_FILES,
      uv_statfs_t.F_FFREE
    };
    return js.newArray(unsigned(statfs, offsets, bigInts));
  }

  private static List<Object> unsigned(long struct, long[] offsets, boolean bigInts) {
    List<Object> fields = new ArrayList<>(COUNTS.length + 2 * TIMES.length);
    for (long offset : offsets) {
      long bits = Memory.getLong(struct + offset);
      if (bits >= 0) {
        fields.add(bigInts ? BigInteger.valueOf(bits) : bits);
      } else {
        BigInteger large = new BigInteger(Long.toUnsignedString(bits));
        fields.add(bigInts ? large : large.doubleValue());
      }
    }
    return fields;
  }
}
