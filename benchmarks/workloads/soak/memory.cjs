// Makes short-lived objects and buffers. It never asks for a collection.
const addon = require(`${process.env.SOAK_ADDONS}/soak.node`);

const MIB = 1 << 20;

/** Finalizers run between turns of the loop, as on Node. */
async function inTurns(count, perTurn, make) {
  for (let done = 0; done < count;) {
    for (const end = Math.min(count, done + perTurn); done < end; done++) make(done);
    await new Promise((resolve) => setImmediate(resolve));
  }
}

const makers = {
  'Buffer.alloc': (fill) => addon.watch(Buffer.alloc(MIB, Buffer.of(fill, fill))),
  napi_create_buffer: (fill) => addon.buffer(MIB, fill),
  napi_create_external_buffer: (fill) => addon.externalBuffer(MIB, fill),
};

exports.wrap = (count) => inTurns(count, 10_000, () => addon.wrap({}));

exports.allocate = (kind, count) =>
  inTurns(count, 16, (index) => {
    const fill = 1 + (index % 255);
    const buffer = makers[kind](fill);
    if (buffer[0] !== fill || buffer[MIB - 1] !== fill)
      throw new Error(`Buffer ${index} of ${kind} has the wrong bytes`);
  });
