// The text and the numbers of IP addresses.

const OCTET = /^(?:0|[1-9]\d{0,2})$/;
const GROUP = /^[\da-f]{1,4}$/i;
const ZONE = /^[\da-z.:-]+$/i;

/** @type {(text: string) => bigint | undefined} */
function parseIPv4(text) {
  const octets = text.split('.');
  if (octets.length !== 4 || !octets.every((octet) => OCTET.test(octet) && Number(octet) < 256)) return undefined;
  return BigInt(octets.reduce((sum, octet) => sum * 256 + Number(octet), 0));
}

/** @type {(text: string) => bigint | undefined} */
function parseIPv6(text) {
  const [address, zone, ...more] = text.split('%');
  if (more.length > 0 || (zone !== undefined && !ZONE.test(zone))) return undefined;
  const tailStart = address.lastIndexOf(':') + 1;
  const tail = parseIPv4(address.slice(tailStart));
  const halves = (tail === undefined ? address : `${address.slice(0, tailStart)}0:0`).split('::');
  const [before, after = []] = halves.map((half) => (half === '' ? [] : half.split(':')));
  const missing = 8 - before.length - after.length;
  if (halves.length === 1 ? missing !== 0 : halves.length > 2 || missing < 1) return undefined;
  const groups = [...before, ...Array(missing).fill('0'), ...after];
  if (!groups.every((group) => GROUP.test(group))) return undefined;
  return BigInt(`0x${groups.map((group) => group.padStart(4, '0')).join('')}`) | (tail ?? 0n);
}

/** @param {bigint} value */
const formatIPv4 = (value) => [24n, 16n, 8n, 0n].map((shift) => (value >> shift) & 255n).join('.');

/**
 * @param {bigint} value
 * @returns {string} as inet_ntop writes it
 */
function formatIPv6(value) {
  if (value >> 32n === 0xffffn) return `::ffff:${formatIPv4(value)}`;
  if (value >> 32n === 0n && value > 0xffffn) return `::${formatIPv4(value)}`;
  const groups = Array.from({ length: 8 }, (_, i) => ((value >> BigInt(112 - 16 * i)) & 0xffffn).toString(16));
  const text = `:${groups.join(':')}:`;
  for (let zeros = 8; zeros > 1; zeros--) {
    const [before, ...after] = text.split(`${':0'.repeat(zeros)}:`);
    if (after.length > 0) return `${before.slice(1)}::${text.slice(before.length + 2 * zeros + 1, -1)}`;
  }
  return groups.join(':');
}

/** @param {unknown} input */
const isIPv4 = (input) => parseIPv4(`${input}`) !== undefined;

/** @param {unknown} input */
const isIPv6 = (input) => parseIPv6(`${input}`) !== undefined;

/** @param {unknown} input */
const isIP = (input) => (isIPv4(input) ? 4 : isIPv6(input) ? 6 : 0);

module.exports = { formatIPv4, formatIPv6, isIP, isIPv4, isIPv6, parseIPv4, parseIPv6 };
