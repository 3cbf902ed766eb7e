// Buffer's read and write methods. Each passes constants to a helper, which the compiler then specialises.
const failures = () => require('./failures.js');

const scratch = new DataView(new ArrayBuffer(8));

/** @type {(bytes: Uint8Array, offset: number, size: number) => void} */
function checkOffset(bytes, offset, size) {
  if (typeof offset !== 'number' || (offset | 0) !== offset || offset < 0 || offset > bytes.length - size) {
    throw failures().badPosition(offset, 'offset', 0, bytes.length - size);
  }
}

/** @type {(size: number) => number} */
function checkSize(size) {
  if (!Number.isInteger(size) || size < 1 || size > 6) throw failures().badPosition(size, 'byteLength', 1, 6);
  return size;
}

/** @type {(b: Uint8Array, at: number, little: boolean) => number} */
const load32 = (b, at, little) =>
  little
    ? b[at] | (b[at + 1] << 8) | (b[at + 2] << 16) | (b[at + 3] << 24)
    : (b[at] << 24) | (b[at + 1] << 16) | (b[at + 2] << 8) | b[at + 3];

/** @type {(b: Uint8Array, at: number, little: boolean, value: number) => void} */
function store32(b, at, little, value) {
  b[little ? at : at + 3] = value;
  b[little ? at + 1 : at + 2] = value >> 8;
  b[little ? at + 2 : at + 1] = value >> 16;
  b[little ? at + 3 : at] = value >> 24;
}

/** @type {(b: Uint8Array, at: number, size: number, little: boolean) => number} up to four bytes, signed if four */
function read(b, at, size, little) {
  checkOffset(b, at, size);
  if (size === 1) return b[at];
  if (size === 2) return little ? b[at] | (b[at + 1] << 8) : (b[at] << 8) | b[at + 1];
  return load32(b, at, little);
}

/** @type {(b: Uint8Array, value: number, at: number, size: number, little: boolean, min: number, max: number) => number} */
function write(b, value, at, size, little, min, max) {
  value = +value;
  if (size === 1 && typeof at !== 'number') checkOffset(b, at, size);
  if (value < min || value > max) throw failures().badInteger(value, size, min < 0);
  checkOffset(b, at, size);
  if (size === 1) {
    b[at] = value;
  } else if (size === 4) {
    store32(b, at, little, value);
  } else if (size === 2) {
    b[little ? at : at + 1] = value;
    b[little ? at + 1 : at] = value >> 8;
  } else {
    const high = Math.floor(value / 2 ** 32);
    for (let i = 0; i < size; i++) b[little ? at + i : at + size - 1 - i] = (i < 4 ? value : high) >> (8 * (i & 3));
  }
  return at + size;
}

/** @type {(b: Uint8Array, at: number, size: number, little: boolean, signed: boolean) => number} */
function readSized(b, at, size, little, signed) {
  if (at === undefined) checkOffset(b, at, 0);
  checkOffset(b, at, checkSize(size));
  const top = b[little ? at + size - 1 : at];
  let value = signed ? (top << 24) >> 24 : top;
  for (let i = 1; i < size; i++) value = value * 256 + b[little ? at + size - 1 - i : at + i];
  return value;
}

/** @type {(b: Uint8Array, value: number, at: number, size: number, little: boolean, signed: boolean) => number} */
function writeSized(b, value, at, size, little, signed) {
  const limit = 2 ** (checkSize(size) * 8 - Number(signed));
  return write(b, value, at, size, little, signed ? -limit : 0, limit - 1);
}

/** @type {(b: Uint8Array, at: number, size: number, little: boolean) => DataView} the scratch view, big-endian */
function load(b, at, size, little) {
  checkOffset(b, at, size);
  scratch.setInt32(0, load32(b, little ? at + size - 4 : at, little));
  if (size === 8) scratch.setInt32(4, load32(b, little ? at : at + 4, little));
  return scratch;
}

/** @type {(b: Uint8Array, at: number, size: number, little: boolean) => number} */
function store(b, at, size, little) {
  checkOffset(b, at, size);
  store32(b, little ? at + size - 4 : at, little, scratch.getInt32(0));
  if (size === 8) store32(b, little ? at : at + 4, little, scratch.getInt32(4));
  return at + size;
}

/** @type {(b: Uint8Array, value: number, at: number, size: number, little: boolean) => number} */
function writeFloat(b, value, at, size, little) {
  if (size === 4) scratch.setFloat32(0, value);
  else scratch.setFloat64(0, value);
  return store(b, at, size, little);
}

/** @type {(b: Uint8Array, value: bigint, at: number, little: boolean, signed: boolean) => number} */
function writeBig(b, value, at, little, signed) {
  if (
    signed ? value < -0x8000000000000000n || value > 0x7fffffffffffffffn : value < 0n || value > 0xffffffffffffffffn
  ) {
    throw failures().badInteger(value, 8, signed);
  }
  scratch.setBigUint64(0, value & 0xffffffffffffffffn);
  return store(b, at, 8, little);
}

/** @type {Record<string, (this: Uint8Array, first: any, second: number, third: number) => number | bigint>} */
const methods = {
  readUInt8(offset = 0) {
    return read(this, offset, 1, true);
  },
  readUInt16LE(offset = 0) {
    return read(this, offset, 2, true);
  },
  readUInt16BE(offset = 0) {
    return read(this, offset, 2, false);
  },
  readUInt32LE(offset = 0) {
    return read(this, offset, 4, true) >>> 0;
  },
  readUInt32BE(offset = 0) {
    return read(this, offset, 4, false) >>> 0;
  },
  readInt8(offset = 0) {
    return (read(this, offset, 1, true) << 24) >> 24;
  },
  readInt16LE(offset = 0) {
    return (read(this, offset, 2, true) << 16) >> 16;
  },
  readInt16BE(offset = 0) {
    return (read(this, offset, 2, false) << 16) >> 16;
  },
  readInt32LE(offset = 0) {
    return read(this, offset, 4, true);
  },
  readInt32BE(offset = 0) {
    return read(this, offset, 4, false);
  },
  readUIntLE(offset, size) {
    return readSized(this, offset, size, true, false);
  },
  readUIntBE(offset, size) {
    return readSized(this, offset, size, false, false);
  },
  readIntLE(offset, size) {
    return readSized(this, offset, size, true, true);
  },
  readIntBE(offset, size) {
    return readSized(this, offset, size, false, true);
  },
  readFloatLE(offset = 0) {
    return load(this, offset, 4, true).getFloat32(0);
  },
  readFloatBE(offset = 0) {
    return load(this, offset, 4, false).getFloat32(0);
  },
  readDoubleLE(offset = 0) {
    return load(this, offset, 8, true).getFloat64(0);
  },
  readDoubleBE(offset = 0) {
    return load(this, offset, 8, false).getFloat64(0);
  },
  readBigUInt64LE(offset = 0) {
    return load(this, offset, 8, true).getBigUint64(0);
  },
  readBigUInt64BE(offset = 0) {
    return load(this, offset, 8, false).getBigUint64(0);
  },
  readBigInt64LE(offset = 0) {
    return load(this, offset, 8, true).getBigInt64(0);
  },
  readBigInt64BE(offset = 0) {
    return load(this, offset, 8, false).getBigInt64(0);
  },
  writeUInt8(value, offset = 0) {
    return write(this, value, offset, 1, true, 0, 0xff);
  },
  writeUInt16LE(value, offset = 0) {
    return write(this, value, offset, 2, true, 0, 0xffff);
  },
  writeUInt16BE(value, offset = 0) {
    return write(this, value, offset, 2, false, 0, 0xffff);
  },
  writeUInt32LE(value, offset = 0) {
    return write(this, value, offset, 4, true, 0, 0xffffffff);
  },
  writeUInt32BE(value, offset = 0) {
    return write(this, value, offset, 4, false, 0, 0xffffffff);
  },
  writeInt8(value, offset = 0) {
    return write(this, value, offset, 1, true, -0x80, 0x7f);
  },
  writeInt16LE(value, offset = 0) {
    return write(this, value, offset, 2, true, -0x8000, 0x7fff);
  },
  writeInt16BE(value, offset = 0) {
    return write(this, value, offset, 2, false, -0x8000, 0x7fff);
  },
  writeInt32LE(value, offset = 0) {
    return write(this, value, offset, 4, true, -0x80000000, 0x7fffffff);
  },
  writeInt32BE(value, offset = 0) {
    return write(this, value, offset, 4, false, -0x80000000, 0x7fffffff);
  },
  writeUIntLE(value, offset, size) {
    return writeSized(this, value, offset, size, true, false);
  },
  writeUIntBE(value, offset, size) {
    return writeSized(this, value, offset, size, false, false);
  },
  writeIntLE(value, offset, size) {
    return writeSized(this, value, offset, size, true, true);
  },
  writeIntBE(value, offset, size) {
    return writeSized(this, value, offset, size, false, true);
  },
  writeFloatLE(value, offset = 0) {
    return writeFloat(this, value, offset, 4, true);
  },
  writeFloatBE(value, offset = 0) {
    return writeFloat(this, value, offset, 4, false);
  },
  writeDoubleLE(value, offset = 0) {
    return writeFloat(this, value, offset, 8, true);
  },
  writeDoubleBE(value, offset = 0) {
    return writeFloat(this, value, offset, 8, false);
  },
  writeBigUInt64LE(value, offset = 0) {
    return writeBig(this, value, offset, true, false);
  },
  writeBigUInt64BE(value, offset = 0) {
    return writeBig(this, value, offset, false, false);
  },
  writeBigInt64LE(value, offset = 0) {
    return writeBig(this, value, offset, true, true);
  },
  writeBigInt64BE(value, offset = 0) {
    return writeBig(this, value, offset, false, true);
  },
};

for (const name of Object.keys(methods)) {
  if (name.includes('UInt')) methods[name.replace('UInt', 'Uint')] = methods[name];
}

module.exports = methods;
