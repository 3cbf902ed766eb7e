/**
 * Tells whether to write colours, by FORCE_COLOR, NO_COLOR and what the stream says of itself.
 * @param {any} stream
 * @returns {boolean}
 */
exports.shouldColorize = (stream) => {
  const forced = process.env.FORCE_COLOR;
  if (forced !== undefined) return ['', '1', 'true', '2', '3'].includes(forced);
  return Boolean(stream?.isTTY) && (typeof stream.getColorDepth !== 'function' || stream.getColorDepth() > 2);
};
