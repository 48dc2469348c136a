import {parse, type ParserOptions, type ParserPlugin} from '@babel/parser';
import type {File} from '@babel/types';
import {isParseError, type ParseError} from './parse-error.ts';
import {isComplaint, mayBeValid, readRefused} from './refused.ts';
import {setSource, Source, type SourceOptions} from './source.ts';
import {formatOfExtension, isDeclarationFile, isJsxFile, isTypeScriptFile} from './file-kind.ts';
import {type Dialect, readNatively} from './native/read.ts';
import {exposeRaw} from './raw.ts';

export {isParseError, type ParseError};

type SourceType = Dialect['sourceType'];

const PROPOSALS: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'exportDefaultFrom',
  'sourcePhaseImports',
  'throwExpressions',
  ['optionalChainingAssign', {version: '2023-07'}],
];

// No rule knows what these mean, but they can be laid out.
const EARLY_PROPOSALS: ParserPlugin[] = [
  'asyncDoExpressions',
  'destructuringPrivate',
  'doExpressions',
  'functionBind',
  'functionSent',
  'moduleBlocks',
  ['discardBinding', {syntaxType: 'void'}],
  ['partialApplication', {version: '2018-07'}],
];

/** Each takes a `%` or a `|>` for its own. */
const RIVAL_PROPOSALS: ParserPlugin[] = [
  ['pipelineOperator', {proposal: 'hack', topicToken: '%'}],
  ['pipelineOperator', {proposal: 'fsharp'}],
  'v8intrinsic',
];

/** Mistakes that a compiler reports, and that leave every word in the tree. */
const MISTAKES = new Set([
  'AccessorCannotBeOptional',
  'DeclarationMissingInitializer',
  'DeclareClassFieldHasInitializer',
  'IncompatibleModifiers',
  'InvalidEscapeSequenceTemplate',
  'InvalidModifiersOrder',
  'InvalidPrivateFieldResolution',
  'ModuleAttributesWithDuplicateKeys',
  'NonAbstractClassHasAbstractMethod',
  'PatternIsOptional',
  'RestTrailingComma',
  'StrictFunction',
  'StrictNumericEscape',
  'SuperNotAllowed',
  'UnexpectedParameterInitializer',
  'UnexpectedReservedWord',
  'UnexpectedSuper',
]);

const FLOW_PRAGMA = /^(?:#!.*)?(?:\s|\/\/.*|\/\*[^]*?\*\/)*/;

function isMarkedFlow(text: string): boolean {
  return text.includes('flow') && /@(?:no)?flow\b/.test(FLOW_PRAGMA.exec(text)![0]);
}

function jsxChoices({filename = '', isJSX}: SourceOptions, isTS: boolean): boolean[] {
  if (isJSX !== undefined) return [isJSX];

  if (!isTS || isJsxFile(filename)) return [true];

  // `<T>value` and JSX exclude each other, and only a file name tells which one is meant.
  return isTypeScriptFile(filename) ? [false] : [true, false];
}

const sourceTypesOf = ({filename = ''}: SourceOptions, isTS: boolean): [SourceType, SourceType] =>
  !isTS && formatOfExtension(filename) === 'commonjs' ? ['script', 'module'] : ['module', 'script'];

/** The ways to read a text, likeliest first. */
function* readings(text: string, options: SourceOptions, isTS: boolean): Generator<ParserOptions> {
  const {filename = ''} = options;
  const language: ParserPlugin[] = [];

  if (isTS) language.push(['typescript', {dts: isDeclarationFile(filename)}]);
  else if (options.isFlow || isMarkedFlow(text)) language.push(['flow', {all: true}]);

  for (const decorators of ['decorators-legacy', 'decorators'] as const) {
    for (const sourceType of sourceTypesOf(options, isTS))
      for (const jsx of jsxChoices(options, isTS))
        yield {sourceType, plugins: [...language, ...(jsx ? ['jsx' as const] : []), decorators, ...PROPOSALS]};

    if (!text.includes('@')) return;
  }
}

function read(text: string, {detailed = false}: SourceOptions, reading: ParserOptions): File {
  // Babel takes a byte order mark for a space, after which it no longer accepts a hashbang.
  const skipped = text.startsWith('\uFEFF#!') ? 1 : 0;

  return parse(skipped ? text.slice(1) : text, {
    ...reading,
    startIndex: skipped,
    allowImportExportEverywhere: true,
    allowReturnOutsideFunction: true,
    allowNewTargetOutsideFunction: true,
    allowUndeclaredExports: true,
    attachComment: detailed,
    locations: detailed,
  }) as File;
}

const DUPLICATE = /^(?:VarRedeclaration|DuplicateExport|DuplicateDefaultExport|DuplicateConstructor)$/;

function isTolerated({reasonCode = ''}: ParseError, options: SourceOptions): boolean {
  return (
    (options.allowDuplicates && DUPLICATE.test(reasonCode)) ||
    (options.isForLayout && MISTAKES.has(reasonCode)) ||
    (Boolean(options.recover) && reasonCode !== 'VarRedeclaration')
  );
}

function readLeniently(text: string, options: SourceOptions, reading: ParserOptions): File {
  const file = readRefused(text, (masked) => read(masked, options, {...reading, errorRecovery: true}));
  const errors = recoveredErrors(file).filter((error) => !isComplaint(error, file));
  const fatal = errors.find((error) => !isTolerated(error, options));

  if (fatal) throw fatal;

  return Object.assign(file, {errors});
}

function attempt(work: () => File): File | ParseError {
  try {
    return work();
  } catch (error) {
    if (!isParseError(error)) throw error;

    return error;
  }
}

function recover(text: string, options: SourceOptions, isTS: boolean): File | undefined {
  const additions = options.isForLayout ? RIVAL_PROPOSALS.map((rival) => [...EARLY_PROPOSALS, rival]) : [[]];

  for (const added of additions) {
    for (const reading of readings(text, options, isTS)) {
      const result = attempt(() =>
        readLeniently(text, options, {...reading, plugins: [...reading.plugins!, ...added]}),
      );

      if (!isParseError(result)) return result;
    }
  }

  return undefined;
}

function readSomehow(text: string, options: SourceOptions, isTS: boolean): File {
  let furthest: ParseError | undefined;

  for (const reading of readings(text, options, isTS)) {
    let result = attempt(() => read(text, options, reading));

    if (isParseError(result) && mayBeValid(result, text))
      result = attempt(() => readLeniently(text, {detailed: options.detailed}, reading));

    if (!isParseError(result)) return result;

    // The reading that got furthest is the one that the author meant.
    if (!furthest || result.loc.index > furthest.loc.index) furthest = result;
  }

  // Babel takes some valid declarations for duplicates, such as an import and a global of the same name.
  const allowDuplicates = options.allowDuplicates || options.isForLayout || isDeclarationFile(options.filename ?? '');
  const recovered = (options.recover || allowDuplicates) && recover(text, {...options, allowDuplicates}, isTS);

  if (!recovered) throw furthest;

  return recovered;
}

/** The errors that `recover` let through. */
export function recoveredErrors(file: File): ParseError[] {
  return (file as File & {errors?: ParseError[]}).errors ?? [];
}

export const isTypeScript = ({isTS, filename = ''}: SourceOptions): boolean => isTS ?? isTypeScriptFile(filename);

/** The likeliest reading, if the native parser has it. */
function nativeDialect({text, options, isTS}: Source): Dialect | undefined {
  if (!isTS && (options.isFlow || isMarkedFlow(text))) return undefined;

  const [hasJsx] = jsxChoices(options, isTS);
  const [sourceType] = sourceTypesOf(options, isTS);

  if (isTS && isDeclarationFile(options.filename ?? '')) return hasJsx ? undefined : {lang: 'dts', sourceType};

  return {lang: `${isTS ? 'ts' : 'js'}${hasJsx ? 'x' : ''}`, sourceType};
}

/** Undefined if the text is left to Babel. */
export function tryNative(source: Source): File | undefined {
  const dialect = nativeDialect(source);

  return dialect && readNatively(source, dialect);
}

function readWithBabel({text, options, isTS}: Source): File {
  const file = readSomehow(text, options, isTS);

  if (options.detailed) exposeRaw(file, text);

  return file;
}

type ParseScreen = (text: string, options: SourceOptions) => void;

// What they protect, the heap, belongs to the thread and not to a run.
const screens: ParseScreen[] = [];

/** `screen` sees each text before this thread parses it, and may throw. Call the result to remove it. */
export function screenParses(screen: ParseScreen): () => void {
  screens.push(screen);

  return () => void screens.splice(screens.indexOf(screen), 1);
}

export function parseSource(text: string, options: SourceOptions = {}): File {
  for (const screen of screens) screen(text, options);

  const source = new Source(text, options, isTypeScript(options));
  const file = (options.native && tryNative(source)) || readWithBabel(source);

  setSource(file, source);

  return file;
}
