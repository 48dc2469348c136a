// The net under every rename and removal: the strings, in any text file, that will no longer lead where they did.
import {folderOf, isInside, nameOf, upFrom} from '@coppice/paths';
import {LineIndex} from '@coppice/syntax/text';
import {isGlob, Judge, type Verdict} from './judge.ts';
import type {AuditRequest, StaleReference} from './model.ts';
import {isPatternList, Surroundings, type Usage} from './surroundings.ts';
import {Tokenizer, type Token} from './tokens.ts';

/** These tell of the past, or are written by a program. */
const NOT_SEARCHED =
  /^(?:change(?:log|s)|history|release[-_]?notes)(?:\.(?:md|txt|rst))?$|\.(?:map|tsbuildinfo|log|lock|min\.(?:js|css))$|^(?:pnpm-lock\.yaml|package-lock\.json|npm-shrinkwrap\.json)$/i;

const HAS_EXTENSION = /[^./]\.[a-z]\w*$|(?:^|\/)\.\w/i;
const MODULE_KINDS = new Set(['import', 'export', 'dynamic-import', 'require', 'require-resolve', 'mock']);

const stemOf = (name: string): string => name.replace(/^_/, '').replace(/(?<=.)\..*/, '');

/** A string without any of these is a word, a route or a name, unless it stands where a path is expected. */
function hasShapeOfPath(path: string, {expectsPath, isProse}: Usage): boolean {
  if (expectsPath) return true;

  if (path.startsWith('/')) return HAS_EXTENSION.test(path);

  return path.includes('/') || HAS_EXTENSION.test(path) || (!isProse && path.startsWith('{'));
}

class Audit {
  readonly #request: AuditRequest;
  readonly #judge: Judge;
  readonly #tokenizer: Tokenizer;
  /** A string in a file that stays has to spell one of these, or be a glob. */
  readonly #stems = new Set<string>();

  constructor(request: AuditRequest) {
    const {root, renames, removed} = request;
    const affected = [...renames.list.map(({from}) => from), ...removed];

    for (const path of affected) {
      this.#stems.add(stemOf(nameOf(path)));

      if (stemOf(nameOf(path)) === 'index') this.#stems.add(stemOf(nameOf(folderOf(path))));
    }

    const inside = [...affected, ...request.files.filter((path) => renames.after(path) !== path)];
    const names = inside.flatMap((path) => [...upFrom(path)].filter((each) => isInside(root, folderOf(each))));

    this.#request = request;
    this.#judge = new Judge(request);
    this.#tokenizer = new Tokenizer(new Set(names.map(nameOf)));
  }

  ofFile(file: string): StaleReference[] {
    const {root, before, after} = this.#request;
    const newFile = this.#judge.fateOf(file);
    const text = newFile === undefined || NOT_SEARCHED.test(nameOf(file)) ? undefined : after.readText(newFile);

    if (!text) return [];

    const tokens = this.#tokenizer.tokensOf(text, file);
    const suspects = tokens.filter(({path}) => this.#mayBeAffected(path, newFile !== file));

    if (suspects.length === 0) return [];

    const oldText = before.readText(file) ?? '';
    const oldPaths =
      oldText === text ? undefined : new Set(this.#tokenizer.tokensOf(oldText, file).map(({path}) => path));
    const oldLines = oldPaths && new Set(oldText.split('\n'));
    const added = oldPaths ? tokens.filter(({path}) => !oldPaths.has(path)) : [];
    const surroundings = new Surroundings(text, newFile!, root);
    const lines = new LineIndex(text);

    const isReached = (target: string | undefined, by: readonly Token[]): boolean =>
      target !== undefined &&
      by.some((token) => {
        const usage = surroundings.usageOf(token);

        return usage !== undefined && this.#judge.reaches(token.path, file, usage, target);
      });

    return suspects.flatMap((token): StaleReference[] => {
      const usage = oldPaths?.has(token.path) === false ? undefined : surroundings.usageOf(token);
      const verdict = usage && this.#verdictOn(token, file, usage, surroundings);

      if (!verdict || (verdict.isPartial && surroundings.mayLoseFiles(token))) return [];

      const {isPartial} = verdict;

      // Where two files trade names, a string that was updated looks like one that was not.
      if (oldLines && !isPartial && !oldLines.has(lineAround(text, token)) && this.#leadsToArrival(token, file, usage))
        return [];

      // A list may have another entry, old or new, for what this one lost. What is gone needs no hiding.
      const twins = isPartial
        ? [
            ...added.filter((other) => surroundings.areTogether(token, other)),
            ...tokens.filter((other) => surroundings.isAlternativeTo(token, other)),
          ]
        : [];

      const losses = isPatternList(file)
        ? verdict.losses.filter(({newPath}) => newPath && !isReached(newPath, tokens))
        : verdict.losses.filter(({newPath}) => !isReached(newPath, twins));

      const {line} = lines.positionAt(token.start);

      return losses.length > 0
        ? [{file: newFile!, line, text: token.path, isProse: usage.isProse, isPartial, losses}]
        : [];
    });
  }

  #mayBeAffected(path: string, hasMoved: boolean): boolean {
    if (path.startsWith('//') || !/[^./*]|^\.\.\//.test(path)) return false;

    if (!/[./*{]/.test(path)) return this.#stems.has(stemOf(path));

    return hasMoved || isGlob(path) || path.split('/').some((name) => this.#stems.has(stemOf(name)));
  }

  #leadsToArrival({path}: Token, file: string, usage: Usage): boolean {
    const {list} = this.#request.renames;

    return list.some(({to}) => path.includes(stemOf(nameOf(to))) && this.#judge.reaches(path, file, usage, to));
  }

  #verdictOn(token: Token, file: string, usage: Usage, surroundings: Surroundings): Verdict | undefined {
    const verdict = hasShapeOfPath(token.path, usage) ? this.#judge.of(token.path, file, usage) : undefined;

    // The resolver knows better, and finds more: `./lib` may have lost its index file, and `a` may be behind `baseUrl`.
    const mayDiffer = verdict !== undefined || token.path.split('/').some((name) => this.#stems.has(stemOf(name)));
    const reference = mayDiffer ? surroundings.referenceAt(token) : undefined;
    const known = reference ? this.#judge.ofReference(reference, file) : 'unknown';

    if (known !== 'unknown') return known;

    // The name of a package that is not installed.
    return reference && MODULE_KINDS.has(reference.kind) && /^\w/.test(token.path) ? undefined : verdict;
  }
}

function lineAround(text: string, {start, end}: Token): string {
  const lineEnd = text.indexOf('\n', end);

  return text.slice(text.lastIndexOf('\n', start) + 1, lineEnd < 0 ? undefined : lineEnd);
}

/** In the order of `files`. */
export function auditReferences(request: AuditRequest): StaleReference[] {
  const audit = new Audit(request);

  return request.files.flatMap((file) => audit.ofFile(file));
}
