// Reads the stdio option.
const { codedError, invalidArgValue } = require('../errors.js');
const { kindOf } = require('../stdio/output.js');

/**
 * What a child gets as one descriptor. A relay is a pipe that stands in for a stream that the embedder gave.
 * @typedef {{ type: 'ignore' | 'pipe' | 'ipc' | 'inherit' | 'relay', fd?: number, stream?: any }} Slot
 */

/** @type {(fd: number) => Slot} */
const inherit = (fd) => ({ type: kindOf(fd) === 'replaced' ? 'relay' : 'inherit', fd });

/** @type {(entry: any, index: number, isSync: boolean) => Slot} */
function parseSlot(entry, index, isSync) {
  if (entry == null) return { type: index < 3 ? 'pipe' : 'ignore' };
  if (entry === 'ignore') return { type: 'ignore' };
  if (entry === 'pipe' || entry === 'overlapped' || (typeof entry === 'number' && entry < 0)) return { type: 'pipe' };
  if (entry === 'inherit') return inherit(index);
  if (entry === 'ipc') {
    if (isSync) throw codedError(Error, 'ERR_IPC_SYNC_FORK', 'IPC cannot be used with synchronous forks');
    return { type: 'ipc' };
  }
  if (typeof entry === 'number') return inherit(entry);
  if (typeof entry.fd === 'number') return inherit(entry.fd);
  if (entry._handle?.fd >= 0) return { ...inherit(entry._handle.fd), stream: entry };
  if (!isSync && (typeof entry === 'string' || ArrayBuffer.isView(entry))) {
    const shown = require('node:util').inspect(entry);
    throw codedError(
      TypeError,
      'ERR_INVALID_SYNC_FORK_INPUT',
      `Asynchronous forks do not support Buffer, TypedArray, DataView or string input: ${shown}`,
    );
  }
  throw invalidArgValue('stdio', entry);
}

/** @type {(stdio: unknown) => unknown[]} */
function expandStdio(stdio) {
  if (Array.isArray(stdio)) return stdio;
  if (stdio === 'ignore' || stdio === 'pipe' || stdio === 'overlapped' || stdio === 'inherit')
    return [stdio, stdio, stdio];
  throw invalidArgValue('stdio', stdio);
}

/** @type {(stdio: unknown, isSync: boolean) => Slot[]} */
function parseSlots(stdio, isSync) {
  const entries = expandStdio(stdio || 'pipe');
  const slots = Array.from({ length: Math.max(entries.length, 3) }, (_, index) =>
    parseSlot(entries[index], index, isSync),
  );
  if (slots.filter(({ type }) => type === 'ipc').length > 1)
    throw codedError(Error, 'ERR_IPC_ONE_PIPE', 'Child process can have only one IPC pipe');
  return slots;
}

module.exports = { expandStdio, parseSlots };
