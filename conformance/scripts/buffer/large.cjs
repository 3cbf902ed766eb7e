// Buffers on both sides of the size from which their memory is allocated another way.
'use strict';
const vm = require('node:vm');

const MIB = 1 << 20;
const attempt = (action) => {
  try {
    return action();
  } catch (error) {
    return error.name;
  }
};

for (const size of [64, MIB]) {
  const show = (label, ...values) => console.log(size, label, ...values);
  class Floats extends Float64Array {}
  class Storage extends ArrayBuffer {}
  class Shared extends SharedArrayBuffer {}

  const floats = new Floats(size + 0.5, 8, 1);
  show(
    'length',
    floats instanceof Floats,
    floats.length - size,
    floats.byteOffset,
    floats.buffer.constructor.name,
    floats.at(-1),
  );
  floats[size - 1] = 1.5;
  const copy = new Float64Array(floats.subarray(1), 8, 1);
  floats[size - 1] = 2.5;
  show(
    'copy',
    copy.length - size,
    copy.byteOffset,
    copy.at(-1),
    new Int8Array(floats).at(-1),
    floats.slice(1).constructor.name,
  );

  const reads = [];
  const options = {
    get maxByteLength() {
      reads.push('get');
      return { valueOf: () => reads.push('valueOf') && size };
    },
  };
  const growing = new Storage(4, options);
  growing.resize(size);
  show(
    'resizable',
    growing instanceof Storage,
    growing.resizable,
    growing.maxByteLength - size,
    new Uint8Array(growing).at(-1),
    reads,
  );
  show(
    'fixed',
    new Storage(size, {}).resizable,
    new ArrayBuffer(size, null).byteLength - size,
    new Storage(size).slice(1).constructor.name,
  );
  const shared = new Shared(4, { maxByteLength: size });
  shared.grow(size);
  show(
    'shared',
    shared instanceof Shared,
    shared.growable,
    Atomics.add(new Int32Array(shared), size / 4 - 1, 1),
    new SharedArrayBuffer(size).growable,
  );

  const source = Uint8Array.of(1, 2, 3).buffer;
  const grown = new Uint8Array(source.transfer(size));
  show(
    'transfer',
    source.detached,
    grown.length - size,
    grown[2],
    grown[3],
    attempt(() => source.transfer(2 * size)),
  );
  const limited = new ArrayBuffer(2, { maxByteLength: 4 });
  show(
    'transfer past the maximum',
    attempt(() => limited.transfer(size)),
    limited.byteLength,
    limited.transferToFixedLength(size).resizable,
  );
  const moved = structuredClone(grown, { transfer: [grown.buffer] });
  show(
    'moved',
    grown.length,
    moved[1],
    attempt(() => new Uint8Array(grown)),
  );

  show(
    'refused',
    attempt(() => new ArrayBuffer(size, { maxByteLength: size - 1 })),
    attempt(() => new ArrayBuffer(0, { maxByteLength: -size })),
    attempt(() => new Uint8Array(-size)),
    attempt(() => Uint8Array(size)),
    attempt(() => new ArrayBuffer(0, { maxByteLength: BigInt(size) })),
  );
  const context = vm.createContext({ size });
  show(
    'realm',
    vm.runInContext('new Uint8Array(size).buffer instanceof ArrayBuffer', context),
    new (vm.runInContext('Uint8Array', context))(size).buffer instanceof ArrayBuffer,
  );
}

const kept = [];
for (const [label, make] of Object.entries({
  resizable: (size) => new ArrayBuffer(0, { maxByteLength: size }),
  shared: (size) => new SharedArrayBuffer(size),
  typed: (size) => new Float32Array(size / 4),
  'Buffer.alloc': (size) => Buffer.alloc(size),
})) {
  const before = process.memoryUsage.rss();
  kept.push(make(512 * MIB));
  console.log(label, 'untouched is resident:', process.memoryUsage.rss() - before > 256 * MIB);
}
