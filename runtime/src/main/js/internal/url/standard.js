// The URL Standard's full parser: whatwg-url, linked to cheaper text codecs and to IDNA tables that load on demand.
const { Buffer } = require('../../buffer.js');
/** @type {Record<string, string>} */
// @ts-expect-error the bundler makes this file from url-parser.mjs
const sources = require('../../vendor/url-parser.js');

/** @typedef {import('./records.js').UrlRecord} UrlRecord */

/** @type {(domain: string) => boolean} whether IDNA does more to it than lower its case */
const needsTables = (domain) => Buffer.byteLength(domain) !== domain.length || domain.toLowerCase().includes('xn--');

/** @type {Buffer[]} */
const asciiBytes = [];

/** @type {Record<string, any>} */
const linked = {
  tr46: {
    /** @type {(domain: string, options: object) => string | null} */
    toASCII: (domain, options) =>
      needsTables(domain) ? require('../../vendor/idna.js').toASCII(domain, options) : domain.toLowerCase(),
  },
  // The parser encodes one character at a time, and a TextEncoder would make a native allocation for each.
  './encoding': {
    /** @param {string} text */
    utf8Encode: (text) =>
      text.length === 1 && text < '\x80' ? (asciiBytes[text.charCodeAt(0)] ??= Buffer.from(text)) : Buffer.from(text),
    /** @param {Uint8Array} bytes */
    utf8DecodeWithoutBOM: (bytes) => Buffer.prototype.toString.call(bytes),
  },
};

/** @type {(source: string) => any} */
function link(source) {
  const module = { exports: {} };
  new Function('module', 'require', source)(module, (/** @type {string} */ name) => linked[name]);
  return module.exports;
}

linked['./infra'] = link(sources.infra);
linked['./percent-encoding'] = link(sources.percentEncoding);
const machine = link(sources.stateMachine);

/** @type {(record: UrlRecord | null) => UrlRecord | null} */
function withTextHost(record) {
  if (record !== null && record.host !== null) record.host = machine.serializeHost(record.host);
  return record;
}

/** @type {(input: string, base: UrlRecord | null) => UrlRecord | null} */
exports.parse = (input, base) => withTextHost(machine.basicURLParse(input, { baseURL: base }));

/** @type {(record: UrlRecord, state: string, input: string) => boolean} replaces one part of a URL if the input is valid */
exports.parseInto = (record, state, input) => {
  const isValid = machine.basicURLParse(input, { url: record, stateOverride: state }) !== null;
  withTextHost(record);
  return isValid;
};

/** @type {(record: UrlRecord, username: string) => void} */
exports.setUsername = machine.setTheUsername;

/** @type {(record: UrlRecord, password: string) => void} */
exports.setPassword = machine.setThePassword;

/** @type {(domain: string) => string} empty when the domain is invalid */
exports.domainToASCII = (domain) => {
  const record = exports.parse('ws://host', null);
  return exports.parseInto(record, 'hostname', domain) ? record.host : '';
};

/** @type {(domain: string) => string} */
exports.toUnicode = (domain) =>
  needsTables(domain) ? require('../../vendor/idna.js').toUnicode(domain).domain : domain;

/** @type {(domain: string) => string} without the URL parser's checks; empty when IDNA refuses the domain */
exports.toASCII = (domain) => linked.tr46.toASCII(domain, { checkBidi: true, checkJoiners: true }) ?? '';
