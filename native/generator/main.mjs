// usage: node main.mjs NODE_API_HEADERS OUTPUT_FOLDER
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import * as c from './c.mjs';
import { readDeclarations } from './declarations.mjs';
import { dispatch } from './java.mjs';
import { supportTable } from './table.mjs';

const [headerFolder, output] = process.argv.slice(2);
const native = fileURLToPath(new URL('..', import.meta.url));

/** @param {...string} parts */
const read = (...parts) => fs.readFileSync(path.join(...parts), 'utf8');

/** @type {(file: string, text: string) => void} */
const write = (file, text) => {
  fs.mkdirSync(path.dirname(path.join(output, file)), { recursive: true });
  fs.writeFileSync(path.join(output, file), text);
};

const definitions = read(native, 'functions.def');
const headers = [
  read(headerFolder, 'js_native_api.h'),
  read(headerFolder, 'node_api.h'),
  read(native, 'include/experimental.h'),
  read(native, 'include/upcalls.h'),
].join('\n');
const declarations = readDeclarations(definitions, headers);
const abi = createHash('sha256')
  .update(definitions + headers + read(native, 'include/layout.h'))
  .digest('hex')
  .slice(0, 7);

// The Java build compiles whatever is in this folder, an earlier build's files too.
fs.rmSync(path.join(output, 'java'), { recursive: true, force: true });
write('functions.h', c.header(declarations, abi));
write('functions.c', c.source(declarations));
write('linker-options', c.linkerOptions(declarations));
write('java/dev/gangway/internal/napi/functions/Dispatch.java', dispatch(declarations, abi));
write('node-api-functions.md', supportTable(declarations));
