// cbor-x: CBOR, with strings decoded by cbor-extract.
const { Readable } = require('node:stream');
const { inspect } = require('node:util');
const cbor = require('cbor-x');
const { fails, show } = require('./fixtures/report.cjs');

async function main() {
  show('native', cbor.isNativeAccelerationEnabled);
  const value = {
    text: 'é€😀'.repeat(30),
    list: ['plain'.repeat(20), 1.5, null],
    big: 2n ** 70n,
    when: new Date(0),
    set: new Set([1]),
  };
  show('bytes', cbor.encode({ a: [1, 'é'] }).toString('hex'));
  show('round trip', inspect(cbor.decode(cbor.encode(value)), { breakLength: Infinity }));
  const records = Array.from({ length: 3 }, (_, id) => ({ id, name: `ship ${id}` }));
  show('streams', await Readable.from(records).pipe(new cbor.EncoderStream()).pipe(new cbor.DecoderStream()).toArray());
  await fails('cut short', () => cbor.decode(cbor.encode([1, 2, 3]).subarray(0, 2)));
}

main();
