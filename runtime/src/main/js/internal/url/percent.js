// Percent-decoding that lets malformed escapes through.
const { Buffer } = require('../../buffer.js');

/** @type {(code: number) => number} -1 unless it is a hex digit */
function hexValue(code) {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x66 ? (code | 0x20) - 0x57 : -1;
}

/** @type {(bytes: Buffer) => Buffer} decodes in place */
function percentDecode(bytes) {
  let length = 0;
  for (let i = 0; i < bytes.length; i++) {
    const escaped =
      bytes[i] === 0x25 && i + 2 < bytes.length ? (hexValue(bytes[i + 1]) << 4) | hexValue(bytes[i + 2]) : -1;
    bytes[length++] = escaped < 0 ? bytes[i] : escaped;
    if (escaped >= 0) i += 2;
  }
  return bytes.subarray(0, length);
}

/** @type {(text: string) => Buffer} */
const percentDecodeText = (text) => percentDecode(Buffer.from(text));

module.exports = { percentDecode, percentDecodeText };
