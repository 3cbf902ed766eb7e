// Follows asynchronous operations: their ids, their stores, and the hooks that watch them.
// Ticks and timers report here once this file is loaded. Java's operations and promises, which cost
// more to follow, report only once ids or hooks are asked for.
const { die } = require('../process/lifecycle.js');
const { tracking } = require('../process/ticks.js');

const binding = internalBinding('async_hooks');
const { currentStores, swapStores } = binding;

/** @typedef {Map<object, unknown> | undefined} Stores the value of each AsyncLocalStorage */
/** @typedef {{ id: number, triggerId: number, resource: object, stores: Stores, destroyed: boolean }} Scope */
/** @typedef {'init' | 'before' | 'after' | 'destroy' | 'promiseResolve'} HookName */
/** @typedef {{ owner: object, trackPromises: boolean } & Partial<Record<HookName, Function>>} Hook */

const [PROMISE_INIT, PROMISE_RESOLVE, PROMISE_BEFORE, PROMISE_AFTER] = [0, 1, 2, 3];

/** @type {Scope} stands for all that is not followed */
const OUTSIDE = { id: 0, triggerId: 0, resource: {}, stores: undefined, destroyed: true };
/** @type {Scope} */
const MAIN = { ...OUTSIDE, id: 1 };

/** @type {Scope[]} */
const entered = [];
/** @type {Stores[]} what to restore on leaving each of those */
const outerStores = [];
/** @type {Hook[]} replaced, never changed, so a hook may enable or disable another */
let hooks = [];
/** @type {number[]} */
let destroyedIds = [];
let lastId = MAIN.id;

/** @type {WeakMap<object, Scope>} */
const promiseScopes = new WeakMap();
/** @type {FinalizationRegistry<number>} */
const collected = new FinalizationRegistry(queueDestroyed);

const current = () => entered.at(-1) ?? (binding.isRunningMain() ? MAIN : OUTSIDE);

/** @type {(name: HookName) => boolean} */
const isHooked = (name) => hooks.some((hook) => hook[name] !== undefined);

/** @type {(name: HookName, args: unknown[], aboutPromise?: boolean) => void} */
function emit(name, args, aboutPromise = false) {
  try {
    for (const hook of hooks) if (!aboutPromise || hook.trackPromises) hook[name]?.apply(hook.owner, args);
  } catch (error) {
    die(error);
  }
}

/** @param {number} id */
function queueDestroyed(id) {
  if (!isHooked('destroy') || destroyedIds.push(id) > 1) return;
  // The hooks must not see the immediate that runs them, or each would need another.
  tracking.tracker = null;
  require('../timers/immediates.js').setImmediate(tracker.flushDestroyed).unref();
  tracking.tracker = tracker;
}

/**
 * @param {object | undefined} resource
 * @param {number} [triggerId]
 * @returns {Scope} one that no hook has heard of yet
 */
function newScope(resource, triggerId = current().id) {
  return { id: ++lastId, triggerId, resource: resource ?? {}, stores: currentStores(), destroyed: false };
}

/** @type {(scope: Scope, type: string) => Scope} */
function announce(scope, type) {
  if (hooks.length > 0) emit('init', [scope.id, type, scope.triggerId, scope.resource], type === 'PROMISE');
  return scope;
}

const tracker = {
  /** @type {(type: string, resource: object | undefined) => Scope} */
  create: (type, resource) => announce(newScope(resource), type),

  /** @param {Scope} [scope] */
  enter(scope = OUTSIDE) {
    outerStores.push(swapStores(scope.stores));
    entered.push(scope);
    if (hooks.length > 0 && scope !== OUTSIDE) emit('before', [scope.id]);
  },

  /** @param {Scope} [scope] */
  exit(scope = OUTSIDE) {
    const index = entered.lastIndexOf(scope);
    if (index < 0) return;
    if (hooks.length > 0 && scope !== OUTSIDE) emit('after', [scope.id]);
    swapStores(outerStores[index]);
    entered.length = outerStores.length = index;
  },

  /** @param {Scope} [scope] */
  destroy(scope = OUTSIDE) {
    if (scope.destroyed) return;
    scope.destroyed = true;
    if (hooks.length === 0) return;
    collected.unregister(scope);
    queueDestroyed(scope.id);
  },

  flushDestroyed() {
    while (destroyedIds.length > 0) {
      const ids = destroyedIds;
      destroyedIds = [];
      for (const id of ids) emit('destroy', [id]);
    }
  },
};

/** @param {Scope} scope */
function destroyWhenCollected(scope) {
  if (isHooked('destroy')) collected.register(scope.resource, scope.id, scope);
}

/**
 * The engine restores a promise's stores by itself, so this follows only ids.
 * @type {(event: number, promise: object, parent?: object) => void}
 */
function onPromiseEvent(event, promise, parent) {
  if (event === PROMISE_INIT) {
    const made = newScope(promise, parent && promiseScopes.get(parent)?.id);
    promiseScopes.set(promise, made);
    destroyWhenCollected(announce(made, 'PROMISE'));
    return;
  }
  const scope = promiseScopes.get(promise);
  if (scope === undefined) return;
  if (event === PROMISE_RESOLVE) {
    emit('promiseResolve', [scope.id], true);
  } else if (event === PROMISE_BEFORE) {
    outerStores.push(currentStores());
    entered.push(scope);
    emit('before', [scope.id], true);
  } else if (event === PROMISE_AFTER && entered.at(-1) === scope) {
    emit('after', [scope.id], true);
    outerStores.pop();
    entered.pop();
  }
}

let followingJava = false;

/** @returns {Scope} that of the code that is running */
function executing() {
  if (!followingJava) binding.trackNativeResources(tracker);
  followingJava = true;
  return current();
}

/** @type {(hook: Hook, enabled: boolean) => void} */
function setHookEnabled(hook, enabled) {
  if (hooks.includes(hook) === enabled) return;
  hooks = enabled ? [...hooks, hook] : hooks.filter((other) => other !== hook);
  const wantsPromises = () => hooks.some((one) => one.trackPromises);
  executing();
  if (wantsPromises()) binding.observePromises(onPromiseEvent);
  // A reaction that is running must still be seen to end.
  else internalBinding('process/tasks').enqueueMicrotask(() => wantsPromises() || binding.observePromises());
}

tracking.tracker = tracker;

module.exports = { announce, destroyWhenCollected, executing, isHooked, newScope, setHookEnabled, tracker };
