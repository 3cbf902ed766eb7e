// What whatwg-url's parser imports (see runtime/bundle/url.mjs): IDNA whose tables load on demand, and cheap UTF-8.
const { Buffer } = require('../../buffer.js');

const idna = () => require('../../vendor/idna.js');

/** @type {(domain: string) => boolean} whether IDNA does more to it than lower its case */
const needsTables = (domain) => Buffer.byteLength(domain) !== domain.length || domain.toLowerCase().includes('xn--');

/** @type {(domain: string, options: object) => string | null} */
exports.toASCII = (domain, options) => (needsTables(domain) ? idna().toASCII(domain, options) : domain.toLowerCase());

/** @type {(domain: string) => string} */
exports.toUnicode = (domain) => (needsTables(domain) ? idna().toUnicode(domain).domain : domain);

/** @type {Buffer[]} shared between calls, since the parser only reads them */
const asciiBytes = [];

/** @type {(text: string) => Buffer} the parser encodes one character at a time, so an allocation for each is dear */
exports.utf8Encode = (text) =>
  text.length === 1 && text < '\x80' ? (asciiBytes[text.charCodeAt(0)] ??= Buffer.from(text)) : Buffer.from(text);

/** @type {(bytes: Uint8Array) => string} */
exports.utf8DecodeWithoutBOM = (bytes) => Buffer.prototype.toString.call(bytes);
