// Finds a package's declarations as TypeScript would, and opens them in its checker.
/* global GLOBAL_DECLARATIONS */
import * as ts from 'typescript';

/**
 * @typedef {object} Files the file system, which Java provides
 * @property {(path: string) => string | null} read
 * @property {(path: string) => boolean} isFile
 * @property {(path: string) => boolean} isFolder
 * @property {(path: string) => string | null} realPath
 */

export const GLOBALS_FILE = '/gangway-globals.d.ts';

// The compiler's bundle has these enums only as numbers.
const LATEST_TARGET = 99;
const PARSE_NO_JSDOC = 1;

/** @type {ts.CompilerOptions} */
const OPTIONS = {
  target: LATEST_TARGET,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  customConditions: ['node', 'node-addons'],
  strict: true,
  noLib: true,
  noEmit: true,
  types: [],
};

/** @type {ts.SourceFile | undefined} parsed once, for all packages */
let globals;

/** A fault of the package or the request, with a message for the user. */
export class Refusal extends Error {}

/** @type {(files: Files, root: string) => ts.CompilerHost} */
function createHost(files, root) {
  return {
    readFile: (path) => files.read(path) ?? undefined,
    fileExists: (path) => !path.includes('/@types/node/') && files.isFile(path),
    directoryExists: (path) => files.isFolder(path),
    realpath: (path) => files.realPath(path) ?? path,
    getSourceFile(path, options) {
      // @ts-expect-error The build defines the text of the globals.
      if (path === GLOBALS_FILE) return (globals ??= ts.createSourceFile(path, GLOBAL_DECLARATIONS, options));
      const text = files.read(path);
      return text === null ? undefined : ts.createSourceFile(path, text, options);
    },
    jsDocParsingMode: PARSE_NO_JSDOC,
    getCurrentDirectory: () => root,
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getDefaultLibFileName: () => GLOBALS_FILE,
    getNewLine: () => '\n',
    writeFile() {},
  };
}

/**
 * @param {ts.CompilerHost} host
 * @param {string} root
 * @param {string} specifier
 * @returns {{ file: string, loading: string, origin: string }} the declarations, and how Node can load the package
 */
function locate(host, root, specifier) {
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  /** @type {(mode: ts.ResolutionMode, options?: ts.CompilerOptions) => ts.ResolvedModuleFull | undefined} */
  const resolve = (mode, options) =>
    ts.resolveModuleName(specifier, `${root}/main.ts`, { ...OPTIONS, ...options }, host, undefined, undefined, mode)
      .resolvedModule;
  const { CommonJS, ESNext } = ts.ModuleKind;
  const code = { noDtsResolution: true, allowJs: true };
  const required = resolve(CommonJS, code);
  const onlyImports = !required && resolve(ESNext, code) !== undefined;
  const found = [
    onlyImports ? undefined : resolve(CommonJS),
    resolve(ESNext),
    // Some packages name their declarations only in "types", which "exports" hides.
    resolve(undefined, { moduleResolution: ts.ModuleResolutionKind.Node10, customConditions: undefined }),
  ].find((module) => module && /\.[cm]?ts$/.test(module.extension));

  if (!isInstalled(host, root, name)) {
    throw new Refusal(`${name} is not installed in ${root}/node_modules. Run: npm install ${name}`);
  } else if (!found) {
    const types = `@types/${name.replace(/^@(.*)\//, '$1__')}`;
    throw new Refusal(
      `${specifier} has no TypeScript declarations. If ${types} exists, run: npm install --save-dev ${types}\n` +
        'Otherwise write an interface for the package by hand, or use it as a JsValue.',
    );
  }
  const file = found.resolvedFileName;
  const isModule = required && isEsModule(host, required.resolvedFileName);
  return {
    file,
    loading: onlyImports ? 'IMPORT' : isModule ? 'EITHER' : 'REQUIRE',
    origin: found.packageId ? `${found.packageId.name} ${found.packageId.version}` : name,
  };
}

/** @type {(host: ts.CompilerHost, file: string) => boolean} */
function isEsModule(host, file) {
  if (!file.endsWith('.js')) return file.endsWith('.mjs');
  const manifest = ts.findConfigFile(file.slice(0, file.lastIndexOf('/')), host.fileExists, 'package.json');
  try {
    return manifest !== undefined && JSON.parse(host.readFile(manifest) ?? '{}').type === 'module';
  } catch (error) {
    throw new Refusal(`${manifest} is not valid JSON: ${error}. Reinstall the package.`);
  }
}

/** @type {(host: ts.CompilerHost, folder: string, name: string) => boolean} */
function isInstalled(host, folder, name) {
  const parent = folder.slice(0, Math.max(folder.lastIndexOf('/'), 0));
  return host.directoryExists(`${folder}/node_modules/${name}`) || (folder !== '' && isInstalled(host, parent, name));
}

/** @param {ts.Program} program */
function refuseBadSyntax(program) {
  for (const file of program.getSourceFiles()) {
    const [fault] = program.getSyntacticDiagnostics(file);
    if (fault) {
      const { line } = ts.getLineAndCharacterOfPosition(file, fault.start);
      throw new Refusal(
        `${file.fileName}:${line + 1}: ${ts.flattenDiagnosticMessageText(fault.messageText, ' ')} ` +
          `TypeScript ${ts.version} cannot read this file. Reinstall the package, or try another version of it.`,
      );
    }
  }
}

/**
 * @param {Files} files
 * @param {string} root
 * @param {string} specifier
 */
export function openPackage(files, root, specifier) {
  const host = createHost(files, root);
  const { file, loading, origin } = locate(host, root, specifier);
  const program = ts.createProgram([GLOBALS_FILE, file], OPTIONS, host);
  const source = program.getSourceFile(file);
  if (!source) throw new Refusal(`Cannot read ${file}. Check its permissions, or reinstall the package.`);
  refuseBadSyntax(program);
  const checker = program.getTypeChecker();
  const exported =
    checker.getAmbientModules().find((module) => module.escapedName === `"${specifier}"`) ??
    checker.getSymbolAtLocation(source);
  if (!exported) throw new Refusal(`${file} declares no module ${specifier}, so there is nothing to bind.`);
  return { checker, exported, loading, origin };
}
