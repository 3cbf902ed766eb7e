// Reads into a caller's buffer, in each of the shapes that the arguments may take.
const { just, onOpen } = require('./plan.js');
const { buffers, errors, toDescriptor, validators } = require('./arguments.js');
const { CURRENT_POSITION, part } = require('./reading.js');

/** @typedef {import('./plan.js').Plan} Plan */

/** @type {(position: any, length: number) => number | bigint} */
function toReadPosition(position, length) {
  if (typeof position === 'bigint') {
    const last = 2n ** 63n - 1n - BigInt(length);
    if (position < -1n || position > last) throw errors().outOfRange('position', `>= -1 && <= ${last}`, position);
  } else if (position != null && !(Number.isSafeInteger(position) && position >= -1)) {
    if (typeof position !== 'number') throw errors().invalidArgType('position', ['integer', 'bigint'], position);
    validators().validateInteger(position, 'position', -1);
  }
  return position ?? CURRENT_POSITION;
}

/** @type {(fd: any, buffer: any, offset: any, length: any, position: any) => Plan} `subject` goes to callbacks too */
function readInto(fd, buffer, offset, length, position) {
  if (!ArrayBuffer.isView(buffer)) validators().validateBuffer(buffer, 'buffer');
  offset ??= 0;
  if (!Number.isSafeInteger(offset) || offset < 0) validators().validateInteger(offset, 'offset', 0);
  length |= 0;
  position = toReadPosition(position, Math.max(length, 0));
  if (length === 0) return Object.assign(just(0), { subject: buffer });
  if (buffer.byteLength === 0) throw errors().invalidArgValue('buffer', buffer, 'is empty and cannot be written');
  if (length < 0) throw errors().outOfRange('length', '>= 0', length);
  if (offset + length > buffer.byteLength)
    throw errors().outOfRange('length', `<= ${buffer.byteLength - offset}`, length);
  return Object.assign(onOpen('read', fd, [part(buffer, offset, length)], position).returning(), { subject: buffer });
}

/** @type {(fd: unknown, buffer: any, options: any) => Plan} */
function readWithOptions(fd, buffer, options) {
  if (options != null) validators().validateObject(options, 'options');
  const { offset = 0, length = buffer?.byteLength - offset, position } = options ?? {};
  return readInto(fd, buffer, offset, length, position);
}

/** @type {(options: any) => ArrayBufferView} */
function bufferIn(options) {
  if (options?.buffer === undefined) return buffers().alloc(16384);
  validators().validateBuffer(options.buffer, 'buffer');
  return options.buffer;
}

/** @type {(fd: unknown, ...rest: any[]) => Plan} */
function read(fd, ...rest) {
  toDescriptor(fd);
  const [first, second, length, position] = rest;
  if (rest.length > 2) return readInto(fd, first, second, length, position);
  if (rest.length === 2 || ArrayBuffer.isView(first)) return readWithOptions(fd, first, second);
  return readWithOptions(fd, bufferIn(first), first);
}

/** @type {(fd: unknown, buffer: unknown, ...rest: any[]) => Plan} */
function readSync(fd, buffer, ...rest) {
  const [second, length, position] = rest;
  toDescriptor(fd);
  if (rest.length <= 1 || typeof second === 'object') return readWithOptions(fd, buffer, second);
  return readInto(fd, buffer, second, length, position);
}

/** @type {(fd: number, buffer?: any, offset?: any, length?: number, position?: unknown) => Plan} */
function readForHandle(fd, buffer, offset, length, position) {
  if (!ArrayBuffer.isView(buffer)) {
    if (buffer != null) validators().validateObject(buffer, 'options');
    return readForHandle(fd, bufferIn(buffer), buffer?.offset, buffer?.length, buffer?.position);
  }
  if (typeof offset === 'object' && offset !== null) ({ offset, length, position } = offset);
  return readInto(fd, buffer, offset, length ?? buffer.byteLength - (offset ?? 0), position);
}

module.exports = { read, readForHandle, readSync };
