// Serves the addon of addons/calls.c over standard input and output, with blocking reads and no event loop.
// A request is three little-endian int32: ADD, a, b; or SAMPLE, length, 0 and then the bytes. A reply is one.
import { readSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';

const ADD = 0;
const HEADER = 12;

const addon = createRequire(import.meta.url)(process.argv[2]);
const input = Buffer.alloc(2 << 20);
const output = Buffer.alloc(input.length);

for (let filled = 0, count; (count = readSync(0, input, filled, input.length - filled, null)) > 0;) {
  filled += count;
  let start = 0;
  let written = 0;
  while (filled - start >= HEADER) {
    const isAdd = input.readInt32LE(start) === ADD;
    const first = input.readInt32LE(start + 4);
    const end = start + HEADER + (isAdd ? 0 : first);
    if (end > filled) break;
    const result = isAdd
      ? addon.add(first, input.readInt32LE(start + 8))
      : addon.sample(input.subarray(start + HEADER, end));
    written = output.writeInt32LE(result, written);
    start = end;
  }
  for (let sent = 0; sent < written;) sent += writeSync(1, output, sent, written - sent);
  if (start > 0 && start < filled) input.copyWithin(0, start, filled);
  filled -= start;
}
