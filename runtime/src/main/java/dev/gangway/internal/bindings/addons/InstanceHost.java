package dev.gangway.internal.bindings.addons;

import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.engine.tasks.InstanceAgent;
import dev.gangway.internal.instance.AsyncResource;
import dev.gangway.internal.instance.CheckPhase;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.loop.EventLoop;
import dev.gangway.internal.napi.env.Host;
import org.jspecify.annotations.Nullable;

/** An instance, as Node-API sees it. */
final class InstanceHost implements Host {
  private final NodeInstance instance;
  private final FinalizerPump pump;

  InstanceHost(NodeInstance instance, FinalizerPump pump) {
    this.instance = instance;
    this.pump = pump;
  }

  @Override
  public long loop() {
    return instance.loop().address();
  }

  @Override
  public void shareLoop(Runnable aroundCallbacks) {
    instance.loop().setAroundCallbacks(aroundCallbacks);
    CheckPhase.of(instance).drainInEveryTurn();
  }

  @Override
  public boolean turnLoop() {
    instance.loop().run(EventLoop.RUN_ONCE);
    return instance.loop().isAlive();
  }

  @Override
  public void scheduleFinalizers() {
    pump.schedule();
  }

  @Override
  public boolean isStopping() {
    return instance.isStopping();
  }

  @Override
  public @Nullable Object newResource(Object type, Object resource) {
    return instance.callbacks().newResource(Values.toJavaString(type), resource);
  }

  @Override
  public @Nullable Object withoutStores(@Nullable Object resource) {
    return resource instanceof AsyncResource captured && captured.scope() != null
        ? new AsyncResource(
            captured.type(), captured.resource(), InstanceAgent.EMPTY_CONTEXT, captured.scope())
        : null;
  }

  @Override
  public void whenTrackingResources(Runnable action) {
    instance.callbacks().whenTracking(action);
  }

  @Override
  public boolean endsProcess() {
    return instance.options().ownsProcess;
  }

  @Override
  public void destroyResource(@Nullable Object resource) {
    instance.callbacks().destroy((AsyncResource) resource);
  }

  @Override
  public void enterCallbackScope(@Nullable Object resource) {
    instance.callbacks().enter((AsyncResource) resource);
  }

  @Override
  public void exitCallbackScope(@Nullable Object resource, Exit exit) {
    instance
        .callbacks()
        .exit((AsyncResource) resource, exit == Exit.FAILED, exit == Exit.RETHROWING);
  }

  @Override
  public void handleThrown(Throwable thrown) {
    instance.handleThrown(thrown);
  }

  @Override
  public void handleLegacyException(Object error) {
    if (instance.options().flags.containsKey("--force-node-api-uncaught-exceptions-policy")) {
      instance.handleThrown(Thrown.exception(error));
      return;
    }
    instance
        .js()
        .invoke(
            instance.requireBuiltin("process.js"),
            "emitWarning",
            "Uncaught Node-API callback exception detected, please run node with option"
                + " --force-node-api-uncaught-exceptions-policy=true to handle those exceptions"
                + " properly.",
            "DeprecationWarning",
            "DEP0168");
  }

  @Override
  public Object bufferPrototype() {
    Js js = instance.js();
    return js.get(js.get(instance.requireBuiltin("buffer.js"), "Buffer"), "prototype");
  }
}
