const { codedError, describeReceived } = require('../errors.js');

/** @typedef {Error & Record<string, any>} CodedError */

/** @type {(errno: number, syscall: string) => CodedError} */
const systemError = (errno, syscall) => require('../system-errors.js').errnoException(errno, syscall);

/**
 * @param {number} errno
 * @param {string} syscall
 * @param {string} address an IP address or a path
 * @param {number} [port]
 * @returns {CodedError}
 */
function addressError(errno, syscall, address, port) {
  const { errorName, errorMessage } = require('../system-errors.js');
  const code = errorName(errno);
  const reason = syscall === 'listen' ? `${code}: ${errorMessage(errno)}` : code;
  const place = port > 0 ? ` ${address}:${port}` : address ? ` ${address}` : '';
  return Object.assign(
    new Error(`${syscall} ${reason}${place}`),
    { errno, code, syscall, address },
    port ? { port } : {},
  );
}

/** @type {(message: string) => CodedError} */
const connectionReset = (message) => Object.assign(new Error(message), { code: 'ECONNRESET' });

/**
 * @param {unknown} port a number, or the text of one
 * @param {string} [name]
 * @returns {number}
 */
function checkedPort(port, name = 'Port') {
  const isNumeric = typeof port === 'number' || (typeof port === 'string' && port.trim() !== '');
  const number = isNumeric ? Number(port) : NaN;
  if (!Number.isInteger(number) || number < 0 || number > 65535) {
    throw codedError(
      RangeError,
      'ERR_SOCKET_BAD_PORT',
      `${name} should be >= 0 and < 65536. Received ${describeReceived(port)}.`,
    );
  }
  return number;
}

module.exports = { addressError, checkedPort, connectionReset, systemError };
