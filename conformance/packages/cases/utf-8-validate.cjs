// utf-8-validate: a C addon that reads buffers. Its binary is loaded directly too, since the wrapper hides a failure to load.
const path = require('node:path');
const isValid = require('utf-8-validate');
const native = require('node-gyp-build')(path.dirname(require.resolve('utf-8-validate')));
const { fails, show } = require('./fixtures/report.cjs');

async function main() {
  show('native', [isValid === native, isValid === require('utf-8-validate/fallback')]);
  show(
    'valid',
    ['', 'plain', 'é€😀'.repeat(500)].map((text) => isValid(Buffer.from(text))),
  );
  show(
    'invalid',
    ['c0af', 'eda080', 'f4908080', 'e282'].map((hex) => isValid(Buffer.from(hex, 'hex'))),
  );
  const euro = Buffer.from('a€b');
  show('views', [isValid(euro.subarray(1, 4)), isValid(euro.subarray(2))]);
  await fails(
    'fatal decoder agrees',
    () => new TextDecoder('utf-8', { fatal: true }).decode(euro.subarray(2)),
    (e) => [e.code],
  );
}

main();
