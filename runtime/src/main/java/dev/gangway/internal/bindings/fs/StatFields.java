package dev.gangway.internal.bindings.fs;

import dev.gangway.internal.engine.Js;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.generated.uv_stat_t;
import dev.gangway.internal.platform.generated.uv_statfs_s;
import dev.gangway.internal.platform.generated.uv_timespec_t;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Turns libuv's status structures into arrays, in the order that internal/fs/stats.js reads. */
final class StatFields {
  private static final long[] COUNTS = {
    uv_stat_t.st_dev$offset(),
    uv_stat_t.st_mode$offset(),
    uv_stat_t.st_nlink$offset(),
    uv_stat_t.st_uid$offset(),
    uv_stat_t.st_gid$offset(),
    uv_stat_t.st_rdev$offset(),
    uv_stat_t.st_blksize$offset(),
    uv_stat_t.st_ino$offset(),
    uv_stat_t.st_size$offset(),
    uv_stat_t.st_blocks$offset()
  };
  private static final long[] TIMES = {
    uv_stat_t.st_atim$offset(),
    uv_stat_t.st_mtim$offset(),
    uv_stat_t.st_ctim$offset(),
    uv_stat_t.st_birthtim$offset()
  };

  private StatFields() {}

  static Object ofFile(Js js, long stat, boolean bigInts) {
    List<Object> fields = unsigned(stat, COUNTS, bigInts);
    for (long time : TIMES) {
      long seconds = Memory.getLong(stat + time + uv_timespec_t.tv_sec$offset());
      long nanoseconds = Memory.getLong(stat + time + uv_timespec_t.tv_nsec$offset());
      fields.add(bigInts ? BigInteger.valueOf(seconds) : seconds);
      fields.add(bigInts ? BigInteger.valueOf(nanoseconds) : nanoseconds);
    }
    return js.newArray(fields);
  }

  static Object ofFileSystem(Js js, long statfs, boolean bigInts) {
    long[] offsets = {
      uv_statfs_s.f_type$offset(),
      uv_statfs_s.f_bsize$offset(),
      uv_statfs_s.f_blocks$offset(),
      uv_statfs_s.f_bfree$offset(),
      uv_statfs_s.f_bavail$offset(),
      uv_statfs_s.f_files$offset(),
      uv_statfs_s.f_ffree$offset()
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
