// Changing what a file holds, and vectored reads.
const { just, onOpen } = require('./plan.js');
const {
  buffers,
  checkAborted,
  isDescriptor,
  toDescriptor,
  toFlags,
  toMode,
  toOptions,
  toPath,
  toSwitch,
} = require('./arguments.js');
const { CURRENT_POSITION, part, withFile } = require('./reading.js');
const { invalidArgType, invalidArgValue, outOfRange } = require('../errors.js');
const { validateInt32, validateInteger } = require('../validators.js');

/** @typedef {import('./plan.js').Plan} Plan */
/** @typedef {import('./plan.js').Steps} Steps */
/** @typedef {import('./arguments.js').Options} Options */

const CHUNK_BETWEEN_ABORT_CHECKS = 512 * 1024;

/** @type {(position: any) => number | bigint} anything but a position means the current one */
const toPosition = (position) =>
  Number.isSafeInteger(position) || typeof position === 'bigint' ? position : CURRENT_POSITION;

/** @type {(data: any, name: string, encoding: any) => ArrayBufferView} */
function toBytes(data, name, encoding) {
  if (ArrayBuffer.isView(data)) return data;
  if (typeof data !== 'string') throw invalidArgType(name, ['string', 'Buffer', 'TypedArray', 'DataView'], data);
  return buffers().from(data, encoding || 'utf8');
}

/** @type {(buffer: ArrayBufferView, offset: any, length: any) => Uint8Array} */
function partToWrite(buffer, offset, length) {
  offset ??= 0;
  validateInteger(offset, 'offset', 0);
  const room = buffer.byteLength - offset;
  if (typeof length !== 'number') length = room;
  if (room < 0) throw outOfRange('offset', `<= ${buffer.byteLength}`, offset);
  if (length > room) throw outOfRange('length', `<= ${room}`, length);
  if (length < 0) throw outOfRange('length', '>= 0', length);
  validateInt32(length, 'length', 0);
  return part(buffer, offset, length);
}

/** @type {(fd: unknown, data: any, ...rest: any[]) => Plan} */
function write(fd, data, ...rest) {
  const descriptor = toDescriptor(fd);
  let bytes;
  let position;
  if (ArrayBuffer.isView(data)) {
    const hasOptions = typeof rest[0] === 'object' && rest[0] !== null;
    const range = hasOptions ? rest[0] : { offset: rest[0], length: rest[1], position: rest[2] };
    bytes = partToWrite(data, range.offset, range.length);
    position = range.position;
  } else {
    const encoding = buffers().isEncoding(rest[1]) ? rest[1] : 'utf8';
    bytes = toBytes(data, 'buffer', encoding);
    if (encoding.toLowerCase() === 'hex' && data.length % 2 !== 0) {
      throw invalidArgValue('encoding', encoding, `is invalid for data of length ${data.length}`);
    }
    position = rest[0];
  }
  return Object.assign(onOpen('write', descriptor, [bytes], toPosition(position)).returning(), { subject: data });
}

/** @type {(syscall: 'read' | 'write') => (fd: unknown, views: unknown, position?: unknown) => Plan} */
const vectored =
  (syscall) =>
  (fd, views, position = undefined) => {
    const descriptor = toDescriptor(fd);
    if (!Array.isArray(views) || !Array.from(views).every(ArrayBuffer.isView))
      throw invalidArgType('buffers', 'ArrayBufferView[]', views);
    const isIdle = syscall === 'write' && views.length === 0;
    return Object.assign(isIdle ? just(0) : onOpen(syscall, descriptor, views, toPosition(position)).returning(), {
      subject: views,
    });
  };

/** @type {(fd: number, bytes: ArrayBufferView, signal?: AbortSignal) => Steps} */
function* writeAll(fd, bytes, signal) {
  for (let written = 0; written < bytes.byteLength;) {
    checkAborted(signal);
    const length = Math.min(bytes.byteLength - written, signal ? CHUNK_BETWEEN_ABORT_CHECKS : Infinity);
    written += yield onOpen('write', fd, [part(bytes, written, length)], CURRENT_POSITION).returning();
  }
}

/**
 * @param {number} fd
 * @param {AsyncIterable<any> | Iterable<any>} chunks
 * @param {Options} options
 */
async function writeChunks(fd, chunks, { encoding, signal }) {
  const { runPromise } = require('./async.js');
  checkAborted(signal);
  for await (const chunk of chunks) {
    checkAborted(signal);
    await runPromise(
      writeAll(fd, ArrayBuffer.isView(chunk) ? chunk : buffers().from(chunk, encoding || 'utf8'), signal),
    );
    checkAborted(signal);
  }
}

/** @type {(defaultFlag: string, takesIterables: boolean) => (file: unknown, data: any, options?: any) => Plan} */
const wholeFileWriter =
  (defaultFlag, takesIterables) =>
  (file, data, options = undefined) => {
    options = toOptions(options);
    const { encoding, flag, mode, signal } = options;
    const flush = toSwitch(options.flush, 'options.flush');
    const isIterable =
      takesIterables &&
      typeof data === 'object' &&
      !ArrayBuffer.isView(data) &&
      (data?.[Symbol.asyncIterator] ?? data?.[Symbol.iterator]);
    const bytes = isIterable ? undefined : toBytes(data, 'data', encoding);
    /** @type {(fd: number) => Steps} */
    function* fill(fd) {
      yield bytes ? writeAll(fd, bytes, signal) : writeChunks(fd, data, options);
      if (flush) yield fsync(fd);
    }
    return withFile(
      isDescriptor(file) ? file : toPath(file),
      toFlags(flag || defaultFlag),
      toMode(mode, 0o666),
      fill,
      signal,
    );
  };

/** @type {(fd: unknown) => Plan} */
const fsync = (fd) => onOpen('fsync', toDescriptor(fd));

/** @type {(fd: unknown) => Plan} */
const fdatasync = (fd) => onOpen('fdatasync', toDescriptor(fd));

/** @type {(fd: unknown, length?: number) => Plan} */
function ftruncate(fd, length = 0) {
  validateInteger(length, 'len');
  return onOpen('ftruncate', toDescriptor(fd), Math.max(length, 0));
}

/** @type {(path: unknown, length?: number) => Plan} */
function truncate(path, length = 0) {
  validateInteger(length, 'len');
  return withFile(toPath(path), toFlags('r+'), 0, (fd) => ftruncate(fd, length));
}

module.exports = {
  appendFile: wholeFileWriter('a', false),
  appendIterable: wholeFileWriter('a', true),
  fdatasync,
  fsync,
  ftruncate,
  readv: vectored('read'),
  truncate,
  write,
  writeFile: wholeFileWriter('w', false),
  writeIterable: wholeFileWriter('w', true),
  writev: vectored('write'),
};
