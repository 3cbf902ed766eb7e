// The crypto module. Only random bytes load with it; the rest waits until it is read.
const { defineLazyExports } = require('./internal/lazy.js');
const { randomBytes, randomFill, randomFillSync } = require('./internal/crypto/random.js');

module.exports = { randomBytes, randomFill, randomFillSync };
for (const alias of ['pseudoRandomBytes', 'prng', 'rng']) {
  Object.defineProperty(module.exports, alias, { value: randomBytes, writable: true, configurable: true });
}

/** @type {(file: string, names: string) => void} */
const from = (file, names) =>
  defineLazyExports(module.exports, names.split(' '), () => require(`./internal/crypto/${file}.js`));

from('random-values', 'getRandomValues randomInt randomUUID randomUUIDv7');
from('hashes', 'Hash Hmac createHash createHmac getHashes hash timingSafeEqual');
from('derivation', 'hkdf hkdfSync pbkdf2 pbkdf2Sync scrypt scryptSync');
from('keys', 'KeyObject createSecretKey generateKey generateKeySync');
from('ciphers', 'Cipheriv Decipheriv createCipheriv createDecipheriv getCipherInfo getCiphers');
from('web', 'subtle webcrypto');
from('constants', 'constants fips getFips');

/** @type {(name: string) => Function} */
const missing = (name) =>
  Object.defineProperty(
    function () {
      throw require('./internal/errors.js').notImplemented(`crypto.${name}`);
    },
    'name',
    { value: name },
  );

for (const name of [
  'Certificate',
  'DiffieHellman',
  'DiffieHellmanGroup',
  'ECDH',
  'Sign',
  'Verify',
  'X509Certificate',
  'argon2',
  'argon2Sync',
  'checkPrime',
  'checkPrimeSync',
  'createDiffieHellman',
  'createDiffieHellmanGroup',
  'createECDH',
  'createMac',
  'createPrivateKey',
  'createPublicKey',
  'createSign',
  'createVerify',
  'decapsulate',
  'diffieHellman',
  'encapsulate',
  'generateKeyPair',
  'generateKeyPairSync',
  'generatePrime',
  'generatePrimeSync',
  'getCurves',
  'getDiffieHellman',
  'getMacs',
  'parsePKCS12',
  'privateDecrypt',
  'privateEncrypt',
  'publicDecrypt',
  'publicEncrypt',
  'secureHeapUsed',
  'setEngine',
  'setFips',
  'sign',
  'verify',
]) {
  Reflect.set(module.exports, name, missing(name));
}
