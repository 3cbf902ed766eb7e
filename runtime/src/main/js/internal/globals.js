// Node's global variables. All but `process` and `global` load on first use.
const { defineLazy, defineLazyExports } = require('./lazy.js');
const { flag } = internalBinding('process');

/** @type {(names: string[], load: () => object) => void} */
const listed = (names, load) => defineLazyExports(globalThis, names, load, true);
/** @type {(names: string[], load: () => object) => void} */
const unlisted = (names, load) => defineLazyExports(globalThis, names, load, false);

Object.defineProperty(globalThis, Symbol.toStringTag, { value: 'global', configurable: true });
Object.defineProperty(globalThis, 'process', { value: require('../process.js'), writable: true, configurable: true });
Object.assign(globalThis, { global: globalThis });

listed(['clearImmediate', 'setImmediate'], () => require('./timers/immediates.js'));
listed(['clearInterval', 'clearTimeout', 'setInterval', 'setTimeout'], () => require('./timers/timeouts.js'));
listed(['queueMicrotask'], () => require('./process/ticks.js'));
listed(['structuredClone'], () => require('./messaging/clone.js'));
listed(['atob', 'btoa'], () => require('../buffer.js'));
listed(['performance'], () => require('./performance/performance.js'));
listed(['navigator'], () => require('./navigator.js'));
defineLazy(globalThis, 'crypto', () => require('node:crypto').webcrypto);
unlisted(['Crypto', 'CryptoKey', 'SubtleCrypto'], () => require('./crypto/web.js'));
Object.assign(globalThis, {
  async fetch() {
    throw require('./errors.js').notImplemented('fetch');
  },
});

defineLazy(globalThis, 'console', () => require('../console.js'), false);
unlisted(['Buffer', 'Blob', 'File'], () => require('../buffer.js'));
unlisted(['URL', 'URLSearchParams'], () => require('../url.js'));
unlisted(['TextEncoder', 'TextDecoder'], () => require('./encoding.js'));
unlisted(['AbortController', 'AbortSignal'], () => require('./abort.js'));
unlisted(['EventTarget', 'Event', 'CustomEvent'], () => require('./event-target.js'));
unlisted(['DOMException'], () => require('./dom-exception.js'));
unlisted(['MessageChannel', 'MessagePort'], () => require('./messaging/port.js'));
unlisted(['MessageEvent'], () => require('./messaging/message-event.js'));
unlisted(['BroadcastChannel'], () => require('./messaging/broadcast-channel.js'));
unlisted(['Navigator'], () => require('./navigator.js'));
unlisted(
  [
    'Performance',
    'PerformanceEntry',
    'PerformanceMark',
    'PerformanceMeasure',
    'PerformanceObserver',
    'PerformanceObserverEntryList',
  ],
  () => require('../perf_hooks.js'),
);
unlisted(
  [
    'ReadableStream',
    'ReadableStreamDefaultReader',
    'ReadableStreamBYOBReader',
    'ReadableStreamBYOBRequest',
    'ReadableByteStreamController',
    'ReadableStreamDefaultController',
    'TransformStream',
    'TransformStreamDefaultController',
    'WritableStream',
    'WritableStreamDefaultWriter',
    'WritableStreamDefaultController',
    'ByteLengthQueuingStrategy',
    'CountQueuingStrategy',
    'TextEncoderStream',
    'TextDecoderStream',
    'CompressionStream',
    'DecompressionStream',
  ],
  () => require('../stream/web.js'),
);

if (flag('--expose-gc')) Object.assign(globalThis, { gc: require('./gc.js').gc });
