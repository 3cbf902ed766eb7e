// The URL Standard's full parser, from whatwg-url.
const codecs = require('./codecs.js');
const machine = require('../../vendor/url-parser.js');

/** @typedef {import('./records.js').UrlRecord} UrlRecord */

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

exports.toUnicode = codecs.toUnicode;

/** @type {(domain: string) => string} without the URL parser's checks; empty when IDNA refuses the domain */
exports.toASCII = (domain) => codecs.toASCII(domain, { checkBidi: true, checkJoiners: true }) ?? '';
