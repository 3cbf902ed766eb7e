// What a package's declarations see in place of TypeScript's library and @types/node, which take minutes to read.
// A property named 'gangway:KIND' marks a type that has a Java form, and everything that extends it, and gives its
// element type. Any name that is missing here is an opaque type.

interface Object {}
interface Function {}
interface CallableFunction extends Function {}
interface NewableFunction extends Function {}
interface IArguments {}
interface String {}
interface Number {}
interface Boolean {}
interface ThisType<T> {}
interface RegExp {
  'gangway:unknown:RegExp': unknown;
}
type PropertyKey = string | number | symbol;

declare var Symbol: {
  readonly iterator: unique symbol;
  readonly asyncIterator: unique symbol;
  readonly dispose: unique symbol;
  readonly asyncDispose: unique symbol;
  readonly toStringTag: unique symbol;
};

interface Date {
  'gangway:date': unknown;
}
interface Error {
  'gangway:error': unknown;
}
declare var Error: new (message?: string) => Error;
declare class TypeError extends Error {}
declare class RangeError extends Error {}
declare class SyntaxError extends Error {}

interface PromiseLike<T> {
  'gangway:promise': T;
  then(onFulfilled: (value: T) => unknown): unknown;
}
interface Promise<T> extends PromiseLike<T> {}

interface Iterable<T, R = any, N = any> {
  'gangway:iterator': T;
}
interface Iterator<T, R = any, N = any> extends Iterable<T> {}
interface IterableIterator<T, R = any, N = any> extends Iterable<T> {}
interface IteratorObject<T, R = any, N = any> extends Iterable<T> {}
interface ArrayIterator<T> extends Iterable<T> {}
interface MapIterator<T> extends Iterable<T> {}
interface SetIterator<T> extends Iterable<T> {}
interface Generator<T = unknown, R = any, N = any> extends Iterable<T> {}
interface AsyncIterable<T, R = any, N = any> {
  'gangway:publisher': T;
}
interface AsyncIterator<T, R = any, N = any> extends AsyncIterable<T> {}
interface AsyncIterableIterator<T, R = any, N = any> extends AsyncIterable<T> {}
interface AsyncGenerator<T = unknown, R = any, N = any> extends AsyncIterable<T> {}

interface ArrayLike<T> {
  'gangway:list': T;
  readonly length: number;
  readonly [index: number]: T;
}
interface ReadonlyArray<T> extends ArrayLike<T>, Iterable<T> {}
interface Array<T> extends ReadonlyArray<T> {
  [index: number]: T;
}
declare var Array: new <T>() => Array<T>;
interface RegExpExecArray extends Array<string> {}
interface RegExpMatchArray extends Array<string> {}
interface ReadonlySet<T> {
  'gangway:set': T;
}
declare class Set<T> {
  'gangway:set': T;
}
interface ReadonlyMap<K, V> {
  'gangway:map': [K, V];
}
declare class Map<K, V> {
  'gangway:map': [K, V];
}

interface ArrayBufferView<B = any> {
  'gangway:bytes': unknown;
}
interface Uint8Array<B = any> extends ArrayBufferView {}
declare var Uint8Array: new () => Uint8Array;
interface Buffer<B = any> extends Uint8Array {}
type BufferSource = ArrayBufferView | ArrayBuffer;
type ArrayBufferLike = ArrayBuffer;
type BufferEncoding = 'ascii' | 'utf8' | 'utf16le' | 'base64' | 'base64url' | 'latin1' | 'hex';

// Bytes that Java can read but cannot make, since its own become a Buffer.
interface ArrayBuffer {
  'gangway:foreign_bytes': 'ArrayBuffer';
}
interface SharedArrayBuffer {
  'gangway:foreign_bytes': 'SharedArrayBuffer';
}
interface DataView<B = any> {
  'gangway:foreign_bytes': 'DataView';
}
interface Int8Array<B = any> {
  'gangway:foreign_bytes': 'Int8Array';
}
interface Uint8ClampedArray<B = any> {
  'gangway:foreign_bytes': 'Uint8ClampedArray';
}

interface Int16Array<B = any> {
  'gangway:numbers': 'Int16Array';
}
interface Uint16Array<B = any> {
  'gangway:numbers': 'Uint16Array';
}
interface Int32Array<B = any> {
  'gangway:numbers': 'Int32Array';
}
interface Uint32Array<B = any> {
  'gangway:numbers': 'Uint32Array';
}
interface BigInt64Array<B = any> {
  'gangway:numbers': 'BigInt64Array';
}
interface Float32Array<B = any> {
  'gangway:numbers': 'Float32Array';
}
interface Float64Array<B = any> {
  'gangway:numbers': 'Float64Array';
}

declare namespace NodeJS {
  interface Dict<T> {
    [key: string]: T | undefined;
  }
  interface ReadOnlyDict<T> extends Dict<T> {}
  interface ProcessEnv extends Dict<string> {}
  interface ErrnoException extends Error {}
  type ArrayBufferView<B = any> = Uint8Array;
  type TypedArray<B = any> = Uint8Array | Int16Array | Int32Array | BigInt64Array | Float32Array | Float64Array;
  type Platform = string;
  type Signals = string;

  interface EventEmitter<T = any> {
    /** Adds a listener for an event. */
    on(event: string, listener: Listener): this;
    /** Adds a listener for the next time that an event occurs. */
    once(event: string, listener: Listener): this;
    /** Removes a listener. */
    off(event: string, listener: Listener): this;
  }
  type Listener = (...values: any[]) => void;

  interface ReadableStream extends EventEmitter {
    'gangway:readable': unknown;
  }
  interface WritableStream extends EventEmitter {
    'gangway:writable': unknown;
  }
  interface ReadWriteStream extends ReadableStream, WritableStream {}
}

declare module 'events' {
  interface EventEmitter<T = any> extends NodeJS.EventEmitter {}
  class EventEmitter<T = any> {}
  namespace EventEmitter {
    export { EventEmitter };
  }
  export = EventEmitter;
}
declare module 'node:events' {
  import events = require('events');
  export = events;
}

declare module 'stream' {
  interface Stream extends NodeJS.EventEmitter {}
  class Stream {}
  namespace Stream {
    interface Readable extends NodeJS.ReadableStream {}
    class Readable {}
    interface Writable extends NodeJS.WritableStream {}
    class Writable {}
    interface Duplex extends NodeJS.ReadWriteStream {}
    class Duplex {}
    class Transform extends Duplex {}
    class PassThrough extends Duplex {}
    export { Stream, Readable, Writable, Duplex, Transform, PassThrough };
  }
  export = Stream;
}
declare module 'node:stream' {
  import stream = require('stream');
  export = stream;
}

declare module 'buffer' {
  export type Buffer<B = any> = globalThis.Buffer;
}
declare module 'node:buffer' {
  export * from 'buffer';
}
