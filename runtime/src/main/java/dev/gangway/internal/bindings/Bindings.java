package dev.gangway.internal.bindings;

import dev.gangway.internal.bindings.addons.AddonBindings;
import dev.gangway.internal.bindings.buffer.BufferBinding;
import dev.gangway.internal.bindings.buffer.BufferScanBinding;
import dev.gangway.internal.bindings.buffer.CharsetBinding;
import dev.gangway.internal.bindings.child_process.ChildBinding;
import dev.gangway.internal.bindings.crypto.CipherBinding;
import dev.gangway.internal.bindings.crypto.DerivationBinding;
import dev.gangway.internal.bindings.crypto.DigestBinding;
import dev.gangway.internal.bindings.crypto.RandomBinding;
import dev.gangway.internal.bindings.dns.DnsBinding;
import dev.gangway.internal.bindings.fs.FsBinding;
import dev.gangway.internal.bindings.fs.Watcher;
import dev.gangway.internal.bindings.modules.RecordsBinding;
import dev.gangway.internal.bindings.modules.ScriptsBinding;
import dev.gangway.internal.bindings.modules.SourcesBinding;
import dev.gangway.internal.bindings.net.StreamBinding;
import dev.gangway.internal.bindings.os.OsBinding;
import dev.gangway.internal.bindings.process.ControlBinding;
import dev.gangway.internal.bindings.process.ProcessBinding;
import dev.gangway.internal.bindings.process.SignalWatcher;
import dev.gangway.internal.bindings.process.TasksBinding;
import dev.gangway.internal.bindings.process.UsageBinding;
import dev.gangway.internal.bindings.stdio.StdioBinding;
import dev.gangway.internal.bindings.timers.TimersBinding;
import dev.gangway.internal.bindings.util.SystemErrorsBinding;
import dev.gangway.internal.bindings.util.TypesBinding;
import dev.gangway.internal.bindings.vm.RealmsBinding;
import dev.gangway.internal.bindings.worker_threads.WorkerBindings;
import dev.gangway.internal.bindings.zlib.ZlibBinding;
import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.instance.NodeInstance;
import java.util.HashMap;
import java.util.Map;

/** One instance's internal bindings, each made on first use. User code cannot reach them. */
public final class Bindings {
  private final NodeInstance instance;
  private final Map<String, Object> made = new HashMap<>();

  public Bindings(NodeInstance instance) {
    this.instance = instance;
  }

  public Object get(String name) {
    Object exports = made.get(name);
    if (exports == null) {
      exports = make(name);
      made.put(name, exports);
    }
    return exports;
  }

  private Object make(String name) {
    Binding binding = new Binding(instance);
    switch (name) {
      case "process" -> ProcessBinding.fill(binding);
      case "tasks" -> TasksBinding.fill(binding);
      case "rejections" -> TasksBinding.fillRejections(binding);
      case "async_context" -> TasksBinding.fillAsyncContext(binding);
      case "timers" -> TimersBinding.fill(binding);
      case "control" -> ControlBinding.fill(binding);
      case "clock" -> UsageBinding.fillClock(binding);
      case "usage" -> UsageBinding.fill(binding);
      case "signals" -> SignalWatcher.fill(binding);
      case "atomics" -> TasksBinding.fillAtomics(binding);
      case "messaging" -> WorkerBindings.fillMessaging(binding);
      case "workers" -> WorkerBindings.fillWorkers(binding);
      case "sources" -> SourcesBinding.fill(binding);
      case "scripts" -> ScriptsBinding.fill(binding);
      case "records" -> RecordsBinding.fill(binding);
      case "realms" -> RealmsBinding.fill(binding);
      case "fs" -> FsBinding.fill(binding);
      case "fs_watch" -> Watcher.fill(binding);
      case "os" -> OsBinding.fill(binding);
      case "system_errors" -> SystemErrorsBinding.fill(binding);
      case "buffer" -> BufferBinding.fill(binding);
      case "bufferScan" -> BufferScanBinding.fill(binding);
      case "charsets" -> CharsetBinding.fill(binding);
      case "ciphers" -> CipherBinding.fill(binding);
      case "derivation" -> DerivationBinding.fill(binding);
      case "digests" -> DigestBinding.fill(binding);
      case "random" -> RandomBinding.fill(binding);
      case "zlib" -> ZlibBinding.fill(binding);
      case "types" -> TypesBinding.fill(binding);
      case "addons" -> AddonBindings.fill(binding);
      case "stdio" -> StdioBinding.fill(binding);
      case "streams" -> StreamBinding.fill(binding);
      case "children" -> ChildBinding.fill(binding);
      case "dns" -> DnsBinding.fill(binding);
      default -> throw Thrown.error("ERR_INVALID_MODULE", "No such binding: " + name);
    }
    return binding.exports();
  }
}
