// Reads a whole Node stream, web stream or async iterable.
const { Blob, Buffer } = require('node:buffer');

/** @typedef {AsyncIterable<any>} Source */

/** @param {Source} source */
async function blob(source) {
  const parts = [];
  for await (const chunk of source) parts.push(chunk);
  return new Blob(parts);
}

/** @param {Source} source */
const arrayBuffer = async (source) => (await blob(source)).arrayBuffer();

/** @param {Source} source */
const buffer = async (source) => Buffer.from(await arrayBuffer(source));

/** @param {Source} source */
const bytes = async (source) => new Uint8Array(await arrayBuffer(source));

/** @param {Source} source */
async function text(source) {
  const decoder = new TextDecoder();
  let all = '';
  for await (const chunk of source) all += typeof chunk === 'string' ? chunk : decoder.decode(chunk, { stream: true });
  return all + decoder.decode();
}

/** @param {Source} source */
const json = async (source) => JSON.parse(await text(source));

module.exports = { arrayBuffer, blob, buffer, bytes, text, json };
