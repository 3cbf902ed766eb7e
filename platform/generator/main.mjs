// usage: node main.mjs measure FACTS_FILE LIBRARY_FOLDER COMPILER [OPTION...]
//        node main.mjs write OUTPUT_FOLDER PROCESSOR=FACTS_FILE...
import fs from 'node:fs';
import path from 'node:path';
import { readUnits } from './declarations.mjs';
import { javaClass, javaFiles } from './java.mjs';
import { glibcFloor, measure } from './measure.mjs';
import { inJava, valueOf } from './per-processor.mjs';
import { scriptFiles } from './scripts.mjs';

const FLOOR = 'the glibc floor';

/** @type {(file: string, folder: string, compiler: string[]) => void} */
function measureAll(file, folder, compiler) {
  const facts = Object.assign({}, ...readUnits().map((unit) => measure(unit, compiler)));
  facts[FLOOR] = `"${glibcFloor(fs.readdirSync(folder).map((name) => path.join(folder, name)))}"`;
  fs.writeFileSync(file, JSON.stringify(facts, null, 1));
}

/**
 * Makes the folder hold just these files. Those that have not changed keep their dates, so Maven skips them.
 * @type {(folder: string, files: [string, string][]) => void}
 */
function replaceFiles(folder, files) {
  const wanted = new Map(files.map(([name, text]) => [path.join(folder, name), text]));
  /** @param {string} parent */
  const prune = (parent) => {
    for (const entry of fs.readdirSync(parent, { withFileTypes: true })) {
      const file = path.join(parent, entry.name);
      if (entry.isDirectory()) prune(file);
      else if (wanted.get(file) === fs.readFileSync(file, 'utf8')) wanted.delete(file);
      else fs.rmSync(file);
    }
  };
  fs.mkdirSync(folder, { recursive: true });
  prune(folder);
  for (const [file, text] of wanted) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }
}

/** @type {(output: string, sources: string[]) => void} */
function writeAll(output, sources) {
  const all = Object.fromEntries(
    sources
      .map((source) => source.split(/=(.*)/))
      .map(([processor, file]) => [processor, JSON.parse(fs.readFileSync(file, 'utf8'))]),
  );
  const built = javaClass('the built libraries', 'Built', [
    `  static final String PROCESSORS = "${Object.keys(all).join(' ')}";\n`,
    `\n  static String glibcFloor() {\n    return ${valueOf(inJava, all, FLOOR)};\n  }\n`,
  ]);
  const units = readUnits();
  replaceFiles(path.join(output, 'java'), [built, ...units.flatMap((unit) => javaFiles(all, unit))]);
  replaceFiles(
    path.join(output, 'js'),
    units.flatMap((unit) => scriptFiles(all, unit)),
  );
}

const [command, output, ...rest] = process.argv.slice(2);
try {
  if (command === 'measure') measureAll(output, rest[0], rest.slice(1));
  else writeAll(output, rest);
} catch (error) {
  console.error(`platform/declarations: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
