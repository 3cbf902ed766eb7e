// The digests, by the names that OpenSSL gives them.

/** @typedef {{ javaName: string, size: number, maxSize: number }} Algorithm */

/** @type {Map<string, Algorithm>} */
const byName = new Map();
/** @type {string[]} */
const listed = [];

/** @type {(javaName: string, size: number, names: string[], maxSize?: number) => void} */
function add(javaName, size, names, maxSize = size) {
  const algorithm = { javaName, size, maxSize };
  for (const name of names) byName.set(name.toLowerCase(), algorithm);
  listed.push(...names);
}

add('MD5', 16, ['md5', 'RSA-MD5', 'md5WithRSAEncryption', 'ssl3-md5']);
add('SHA-1', 20, ['sha1', 'sha-1', 'RSA-SHA1', 'RSA-SHA1-2', 'sha1WithRSAEncryption', 'ssl3-sha1']);
add('RIPEMD-160', 20, ['ripemd160', 'ripemd-160', 'ripemd', 'rmd160', 'RSA-RIPEMD160', 'ripemd160WithRSA']);
for (const bits of [224, 256, 384, 512]) {
  add(`SHA-${bits}`, bits / 8, [
    `sha${bits}`,
    `sha-${bits}`,
    `sha2-${bits}`,
    `RSA-SHA${bits}`,
    `sha${bits}WithRSAEncryption`,
  ]);
  add(`SHA3-${bits}`, bits / 8, [`sha3-${bits}`, `RSA-SHA3-${bits}`, `id-rsassa-pkcs1-v1_5-with-sha3-${bits}`]);
}
for (const bits of [224, 256]) {
  add(`SHA-512/${bits}`, bits / 8, [
    `sha512-${bits}`,
    `sha-512/${bits}`,
    `sha2-512/${bits}`,
    `RSA-SHA512/${bits}`,
    `sha512-${bits}WithRSAEncryption`,
  ]);
}
// The JDK gives a fixed amount of SHAKE's output, of which any prefix is right.
add('SHAKE128-256', 16, ['shake128', 'shake-128'], 32);
add('SHAKE256-512', 32, ['shake256', 'shake-256'], 64);

/** @type {(name: string) => Algorithm | undefined} throws for a digest that Node has and Gangway lacks */
function findAlgorithm(name) {
  const algorithm = byName.get(name.toLowerCase());
  if (!algorithm && /^(blake2[bs]|keccak-|(rsa-)?sm3|md5-sha1$|sha.*256[/-]192$)/i.test(name)) {
    throw require('../errors.js').notImplemented(`The ${name} digest`);
  }
  return algorithm;
}

/** @type {(name: string) => Algorithm} one that HMAC can use */
function requireKeyable(name) {
  const algorithm = findAlgorithm(name);
  if (algorithm && algorithm.size === algorithm.maxSize) return algorithm;
  throw require('../errors.js').codedError(TypeError, 'ERR_CRYPTO_INVALID_DIGEST', `Invalid digest: ${name}`);
}

const getHashes = () => listed.toSorted();

module.exports = { findAlgorithm, getHashes, requireKeyable };
