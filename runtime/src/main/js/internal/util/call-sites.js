const { validateBoolean, validateInteger, validateObject } = require('../validators.js');

/** @type {Map<string, string>} */
const scriptIds = new Map();

/** @type {(below: Function, count: number) => NodeJS.CallSite[]} the frames that called `below` */
function captureFrames(below, count) {
  const { prepareStackTrace, stackTraceLimit } = Error;
  try {
    Object.assign(Error, {
      stackTraceLimit: count,
      prepareStackTrace: (/** @type {Error} */ _, /** @type {unknown} */ frames) => frames,
    });
    /** @type {{ stack?: NodeJS.CallSite[] }} */
    const holder = {};
    Error.captureStackTrace(holder, below);
    return holder.stack;
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}

/** @param {NodeJS.CallSite} frame */
function describe(frame) {
  const scriptName = frame.getFileName() ?? '';
  if (!scriptIds.has(scriptName)) scriptIds.set(scriptName, String(scriptIds.size + 1));
  const column = frame.getColumnNumber();
  return {
    __proto__: /** @type {null} */ (null),
    functionName: frame.getFunctionName() ?? '',
    scriptId: scriptIds.get(scriptName),
    scriptName,
    lineNumber: frame.getLineNumber(),
    columnNumber: column,
    column,
  };
}

/** @type {(frameCount?: any, options?: { sourceMap?: boolean }) => object[]} */
function getCallSites(frameCount = 10, options = undefined) {
  if (typeof frameCount === 'object' && options === undefined) [frameCount, options] = [10, frameCount];
  if (options !== undefined) validateObject(options, 'options');
  if (options?.sourceMap !== undefined) validateBoolean(options.sourceMap, 'options.sourceMap');
  validateInteger(frameCount, 'frameCount', 1, 200);
  // The first frame is util's lazy wrapper.
  return captureFrames(getCallSites, frameCount + 1)
    .slice(1)
    .map(describe);
}

module.exports = { captureFrames, getCallSites };
