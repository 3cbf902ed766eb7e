// secp256k1: signatures, with callbacks from native code. The "bindings" entry has no JavaScript fallback.
const { createHash } = require('node:crypto');
const curve = require('secp256k1/bindings');
const { fails, show } = require('./fixtures/report.cjs');

async function main() {
  const digest = (text) => createHash('sha256').update(text).digest();
  const hex = (bytes) => Buffer.from(bytes).toString('hex');
  const [secret, message] = [digest('key'), digest('message')];
  const key = curve.publicKeyCreate(secret);
  const { signature, recid } = curve.ecdsaSign(message, secret);
  show('signed', [hex(key), hex(signature), recid]);
  show(
    'verify',
    [message, digest('other')].map((signed) => curve.ecdsaVerify(signature, signed, key)),
  );
  show('recover', hex(curve.ecdsaRecover(signature, recid, message)) === hex(key));
  show('DER', hex(curve.signatureExport(signature)));
  show('own nonce', hex(curve.ecdsaSign(message, secret, { noncefn: () => digest('nonce') }).signature));
  show('ecdh', hex(curve.ecdh(key, digest('peer'), { hashfn: (x) => x }, Buffer.alloc(32))));
  await fails('bad secret', () => curve.publicKeyCreate(Buffer.alloc(32)));
  await fails('bad key', () => curve.publicKeyConvert(Buffer.alloc(33, 9)));
}

main();
