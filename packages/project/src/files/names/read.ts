// The names of a file of any type, from a parse of its scripts.
import {blank, hasParts, namesInMarkup, partsOf, type ScriptPart} from '@coppice/processors/parts';
import {
  isDeclarationFile,
  isParseError,
  isTypeScriptFile,
  LineIndex,
  parseSource,
  programPathOf,
  type Answer,
  type Node,
  type SourceOptions,
} from '@coppice/syntax';
import {nameOf} from '@coppice/paths';
import {referencesInScript} from '../../references.ts';
import {commonJsExportsOf} from './commonjs.ts';
import {computedLoadOf} from './computed.ts';
import {hasEffect} from './effects.ts';
import {exportsAllOf, exportsOf} from './exports.ts';
import {importInComment, importsOf} from './imports.ts';
import type {Export, FileNames, Import} from './model.ts';
import {Uses} from './uses.ts';

const COMPONENT = /\.(?:vue|svelte|astro|mdx)$/i;
const COMMAND = /^\uFEFF?#!|\bprocess\.argv\b|\brequire\.main\b|\bimport\.meta\.main\b/;
const OWN_DEFAULT: Export = {name: 'default', start: 0, end: 0, isType: false, isUsedInFile: false};

/** For data, images and style sheets. */
export const namesOfAsset = (path: string): FileNames => ({
  format: 'other',
  imports: [],
  exports: [],
  exportsAll: [],
  otherExports: {unknown: `What '${nameOf(path)}' exports depends on its loader`},
  hasEffect: !/\.json$/i.test(path),
  declaresGlobals: false,
});

const isAugmentation = (node: Node): boolean =>
  node.type === 'TSNamespaceExportDeclaration' ||
  (node.type === 'TSModuleDeclaration' && (node.kind === 'global' || node.id.type === 'StringLiteral'));

const isModuleStatement = ({type}: Node): boolean => /^(?:Import|Export)/.test(type);

function importsInComments(code: string, filename: string, parsed: readonly Import[]): Import[] {
  if (!code.includes('/**') || !/@import\b|\bimport\(/.test(code)) return [];

  const starts = new Set(parsed.map(({start}) => start));

  return referencesInScript(code, filename, {all: true})
    .filter(({kind, isType, start}) => kind === 'import' && isType && !starts.has(start))
    .map((reference) => importInComment(code, reference));
}

function namesOfScript(code: string, options: SourceOptions & {filename: string}, markup = ''): FileNames {
  const {filename} = options;
  const file = parseSource(code, {...options, allowDuplicates: true});
  const {body} = file.program;
  const uses = new Uses(file, markup);
  const isModule = body.some(isModuleStatement);
  const isDeclarations = isDeclarationFile(filename);
  const exports = exportsOf(uses, body, isDeclarations);
  const exportsAll = exportsAllOf(body);
  const common = exports.length + exportsAll.length === 0 ? commonJsExportsOf(uses, body) : undefined;
  const imports = importsOf(uses, file.program, new Set(common?.exportsAll.map(({start}) => start)));
  const line = common?.unclear && new LineIndex(code).positionAt(common.unclear.start!).line;
  const isGlobalScript = isTypeScriptFile(filename) && !isModule && !common && !options.usedOutside;
  const computed = uses.notable.flatMap((node) => computedLoadOf(node, uses.table) ?? []);
  const program = programPathOf(file);

  return {
    format: isModule && !common ? 'module' : 'commonjs',
    imports: [...imports, ...importsInComments(code, filename, imports)].sort((a, b) => a.start - b.start),
    exports: common?.exports ?? exports,
    exportsAll: common?.exportsAll ?? exportsAll,
    ...(line && {
      otherExports: {unknown: `What line ${line} of '${nameOf(filename)}' exports shows only when it runs`},
    }),
    hasEffect: !isDeclarations && body.some((statement) => hasEffect(program, statement)),
    declaresGlobals: body.some(isAugmentation) || (isGlobalScript && body.length > 0),
    ...(computed.length > 0 && {computed}),
    ...(COMMAND.test(code) && {isCommand: true}),
  };
}

/** The scripts as one program in which each has its offset in the file. */
function joinScripts(text: string, scripts: readonly ScriptPart[]): string {
  return scripts.reduce((code, {start, end}) => {
    const gap = start - code.length;

    // A script may end in a line comment, or without a semicolon.
    return code + '\n;'.slice(0, gap).padEnd(gap) + text.slice(start, end);
  }, '');
}

function namesOfScripts(text: string, scripts: readonly ScriptPart[], markup?: string): FileNames {
  const extensions = scripts.map(({extension}) => extension);
  const extension = ['tsx', 'ts'].find((wanted) => extensions.includes(wanted)) ?? 'js';
  const isUnread = scripts.some(({outside}) => outside?.isUnread);
  const usedOutside = markup === undefined ? undefined : namesInMarkup(isUnread ? text : markup);

  // `$count` reads Svelte's store `count`.
  if (usedOutside) for (const [, store] of text.matchAll(/\$([\w$]+)/g)) usedOutside.add(store!);

  return namesOfScript(joinScripts(text, scripts), {filename: `part.${extension}`, usedOutside}, markup);
}

function namesOfParts(text: string, path: string): FileNames {
  const parts = partsOf(text, path);
  const scripts = parts.filter((part) => part.kind === 'script');
  const own = scripts.filter(({role}) => role === 'component' || role === 'front-matter');
  const others = scripts.filter((script) => !own.includes(script) && !script.isTemplated);
  const inBrowser = others.flatMap((script) => namesOfScripts(text, [script]).imports);

  if (!COMPONENT.test(path)) return {...namesOfAsset(path), imports: inBrowser};

  const names = namesOfScripts(text, own, blank(text, own));
  const isProp = ({start}: Export): boolean =>
    own.some((part) => part.hasProps && part.start <= start && start < part.end);
  const exports = names.exports.filter((found) => !isProp(found));
  const hasOtherBlocks = parts.some(
    (part) => part.kind === 'foreign' || (part.kind === 'url' && part.role === 'block'),
  );

  // A prop that is imported and exported again is used by the component's callers.
  const imports = names.imports.map((found) =>
    names.exports.some((prop) => isProp(prop) && prop.from?.start === found.start) ? {...found, escapes: true} : found,
  );

  return {
    format: 'module',
    imports: [...imports, ...inBrowser].sort((a, b) => a.start - b.start),
    exports: exports.some(({name}) => name === 'default') ? exports : [OWN_DEFAULT, ...exports],
    exportsAll: names.exportsAll,
    ...(own.length === 0 &&
      hasOtherBlocks && {otherExports: {unknown: `The script of '${nameOf(path)}' is in another file or language`}}),
    hasEffect: names.hasEffect || others.length > 0 || hasOtherBlocks || parts.some(({kind}) => kind === 'style'),
    declaresGlobals: names.declaresGlobals,
    ...(names.computed && {computed: names.computed}),
  };
}

/** A file of no other known type counts as a script. */
export function readNames(text: string, path: string): Answer<FileNames> {
  try {
    return hasParts(path) ? namesOfParts(text, path) : namesOfScript(text, {filename: path});
  } catch (error) {
    if (!isParseError(error)) throw error;

    const {line} = new LineIndex(text).positionAt(error.loc.index);

    return {
      unknown: `Line ${line} of '${nameOf(path)}' cannot be parsed: ${error.message.replace(/ \(\d+:\d+\)$/, '')}`,
    };
  }
}
