import {isStackOverflow, isTypeScriptFile, applyEdits, editBetween, type Position} from '@coppice/syntax/text';
import type {SourceOptions} from '@coppice/syntax/parser';
import {FormatError, type Awaitable, type Branch, type Located, type Processor} from './contract.ts';

export interface HostFile {
  name: string;
  text: string;
  fix?: boolean;
  /** What every piece inherits, such as `packageType`. */
  source?: SourceOptions;
}

export interface Piece {
  /** The name that the configuration matches: `a.md{js}`, or the file's own. */
  name: string;
  text: string;
  source: SourceOptions;
  /** From a position in the piece to one in the file. */
  locate(position: Position): Position;
}

export interface Linted<Place extends Located = Located> {
  code: string;
  places: Place[];
  fixed: Place[];
}

export type LintPiece<Place extends Located = Located> = (piece: Piece) => Awaitable<Linted<Place>>;

const locatorOf = ({locate, startLine = 0}: Branch): Piece['locate'] =>
  locate ?? (({line, column}) => ({line: line + startLine, column}));

function pieceOf(branch: Branch, file: HostFile): Piece {
  const {source, extension, options} = branch;
  const suffix = extension ? `{${extension}}` : '';
  const filename = (file.source?.filename ?? file.name) + suffix;

  // A custom processor only says `extension`, and wraps data by itself.
  const implied: SourceOptions = {
    ...(extension && {isTS: isTypeScriptFile(`.${extension}`)}),
    ...(extension === 'tsx' && {isJSX: true}),
    ...(source.startsWith('__putout_processor_') && {isJSON: true}),
  };

  return {
    name: file.name + suffix,
    text: source,
    source: {...file.source, filename, ...implied, ...options},
    locate: locatorOf(branch),
  };
}

function relocate(places: Located[], branch: Branch): Located[] {
  const locate = locatorOf(branch);

  return places.map((place) => ({
    ...place,
    position: locate(place.position),
    ...(place.end && {end: locate(place.end)}),
  }));
}

function failureOf(error: unknown, failure: 'crash' | 'guard', context: string): Located {
  const cause = error instanceof Error ? error.message : String(error);

  if (error instanceof FormatError && failure === 'crash')
    return {rule: 'parser', message: cause, position: error.position, failure: 'parse'};

  return {
    rule: 'processor',
    message: `${context}: ${cause}`,
    position: {line: 1, column: 0},
    failure,
    ...(isStackOverflow(error) && {overflowed: true}),
  };
}

function expectText(value: unknown, from: string): string {
  if (typeof value !== 'string') throw new TypeError(`its '${from}' returned ${typeof value} in place of the text`);

  return value;
}

function expectList<Item>(value: readonly Item[], from: string, wanted: string): readonly Item[] {
  if (!Array.isArray(value)) throw new TypeError(`its '${from}' returned ${typeof value} in place of ${wanted}`);

  return value;
}

/** The reports rely on these fields. A finding without a position is about the whole file. */
function expectPlaces(value: readonly Partial<Located>[], from: string): Located[] {
  return expectList(value, from, 'a list of places').map((place) => {
    if (typeof place?.message !== 'string') throw new TypeError(`its '${from}' returned a place without a message`);

    const position = {line: place.position?.line ?? 1, column: place.position?.column ?? 0};

    return {...place, rule: place.rule ?? 'processor', message: place.message, position};
  });
}

async function lintWhole(processor: Processor, {text, fix = false}: HostFile): Promise<Linted> {
  if (processor.lint) {
    const result = await processor.lint(text, {fix});

    expectList(result, 'lint', '[text, places]');

    const [code, places] = result;

    return {code: fix ? expectText(code, 'lint') : text, places: expectPlaces(places, 'lint'), fixed: []};
  }

  const code = fix && processor.fix ? expectText(await processor.fix(text), 'fix') : text;

  return {code, places: expectPlaces((await processor.find?.(code)) ?? [], 'find'), fixed: []};
}

/** Turns each edit of a piece into one of the whole file, or drops it if the format cannot hold it. */
async function liftEdits(processor: Processor, file: HostFile, branches: Branch[], results: Linted[]): Promise<void> {
  const sources = results.map(({code}) => code);
  const isFixed = sources.some((source, index) => source !== branches[index]!.source);
  let current: string | undefined;

  for (const [index, {code, places}] of results.entries()) {
    for (const place of places) {
      const {edit} = place;

      if (!edit) continue;

      try {
        current ??= isFixed ? await processor.merge!(file.text, sources, file) : file.text;
        place.edit = editBetween(
          current,
          await processor.merge!(file.text, sources.with(index, applyEdits(code, [edit])), file),
        );
      } catch {
        delete place.edit;
      }
    }
  }
}

async function mergePieces(
  processor: Processor,
  file: HostFile,
  branches: Branch[],
  results: Linted[],
): Promise<Linted> {
  const gather = (key: 'places' | 'fixed', from: Branch[]): Located[] =>
    results.flatMap((result, index) => relocate(result[key], from[index]!));

  const places = gather('places', branches);
  const fixed = gather('fixed', branches);

  if (!file.fix || results.every(({code}, index) => code === branches[index]!.source))
    return {code: file.text, places, fixed: []};

  const unfixed = [...fixed, ...places].map(({edit: _edit, ...place}) => ({...place, fixable: false}));

  if (!processor.merge) return {code: file.text, places: unfixed, fixed: []};

  try {
    const code = expectText(
      await processor.merge(
        file.text,
        results.map((result) => result.code),
        file,
      ),
      'merge',
    );

    // A fix in one piece moves the lines of those after it.
    const moved = places.length > 0 ? await processor.branch!(code, file) : [];

    return {code, places: moved.length === branches.length ? gather('places', moved) : places, fixed};
  } catch (error) {
    const rules = [...new Set(fixed.map(({rule}) => `'${rule}'`))].join(', ');
    const refusal = failureOf(error, 'guard', `The fixes${rules && ` of ${rules}`} were dropped`);

    return {code: file.text, places: [...unfixed, refusal], fixed: []};
  }
}

/**
 * Runs a processor over one file, and gives positions in that file. A processor that throws comes back as a place
 * with `failure`, and the text as it was; what `lintPiece` throws is the caller's own.
 */
export async function processText(processor: Processor, file: HostFile, lintPiece: LintPiece): Promise<Linted> {
  let whole: Linted;
  let branches: Branch[];

  try {
    whole = await lintWhole(processor, file);
    branches = [...expectList((await processor.branch?.(whole.code, file)) ?? [], 'branch', 'a list of pieces')];

    for (const {source} of branches) expectText(source, 'branch');
  } catch (error) {
    return {code: file.text, places: [failureOf(error, 'crash', 'The processor failed')], fixed: []};
  }

  const results: Linted[] = [];

  for (const branch of branches) {
    const result = await lintPiece(pieceOf(branch, file));

    // A snippet may be an outline, or a deliberate mistake.
    const isExcused = branch.options?.isFragment && result.places.some(({failure}) => failure === 'parse');

    results.push(isExcused ? {code: branch.source, places: [], fixed: []} : result);
  }

  const host = {...file, text: whole.code};

  await liftEdits(processor, host, branches, results);

  const merged = await mergePieces(processor, host, branches, results);

  return {...merged, places: [...whole.places, ...merged.places]};
}
