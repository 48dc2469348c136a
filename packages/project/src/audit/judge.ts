// Whether one string still leads where it did.
import picomatch from 'picomatch';
import {
  extensionOf,
  folderOf,
  isInside,
  isRelative,
  pathFrom,
  relativePath,
  upFrom,
  withPlainParentheses,
} from '@coppice/paths';
import {isSourceFile, memo} from '@coppice/syntax/text';
import {isSettingsFile} from '../files/strings.ts';
import {Outputs} from '../moves/settings/outputs.ts';
import type {Reference} from '../references.ts';
import type {AuditRequest, Loss} from './model.ts';
import {Places, READINGS, type Reading} from './places.ts';
import type {Usage} from './surroundings.ts';

export interface Verdict {
  losses: Loss[];
  isPartial: boolean;
}

/** One way to read a string: the path that its plain start spells, before and after the change. */
interface Lead {
  reading?: Reading;
  before: string;
  after: string | undefined;
}

const GLOB = /[*?{]|[@+!]\(/;

export const isGlob = (path: string): boolean => GLOB.test(path);

/** A glob's plain folders, and the pattern for what lies below them. */
function split(path: string): [head: string, pattern: string] {
  if (!isGlob(path)) return [path, ''];

  const end = path.lastIndexOf('/', path.search(GLOB)) + 1;

  return [path.slice(0, end), path.slice(end)];
}

export class Judge {
  readonly #request: AuditRequest;
  readonly #before: Places;
  readonly #after: Places;
  readonly #outputs: Outputs;
  readonly #matchers = new Map<string, (path: string) => boolean>();
  /** For each folder, the files below it that are moved or removed, and those that stay. */
  readonly #affected = new Map<string, string[]>();
  readonly #staying = new Map<string, string[]>();

  constructor(request: AuditRequest) {
    this.#request = request;
    this.#before = new Places(request.before, request.root);
    this.#after = new Places(request.after, request.root);
    this.#outputs = new Outputs(this.#before.project, request.renames);

    for (const file of request.files) {
      const table = this.fateOf(file) === file ? this.#staying : this.#affected;

      for (const folder of upFrom(folderOf(file))) memo(table, folder, () => []).push(file);
    }
  }

  /** The new path, or undefined for what is removed. */
  fateOf(path: string): string | undefined {
    const {renames, removed} = this.#request;

    for (const ancestor of removed.size > 0 ? upFrom(path) : []) {
      if (renames.after(ancestor) !== ancestor && renames.list.some(({from}) => from === ancestor)) break;

      if (removed.has(ancestor)) return undefined;
    }

    return renames.after(path);
  }

  /** For an import or a URL. `unknown` if it led to no file that the resolver finds. */
  ofReference(reference: Reference, file: string): Verdict | 'unknown' | undefined {
    const found = this.#before.resolver.resolveReference(reference, file);

    if (found.kind === 'missing') return 'unknown';

    if (found.path === undefined) return undefined;

    const newPath = this.fateOf(found.path);
    const now = this.#after.resolver.resolveReference(reference, this.fateOf(file)!).path;

    // A package is linked anew by the install.
    if (found.via === 'package' && newPath !== undefined) return undefined;

    return this.#isKept(found.path, now) ? undefined : {losses: [{path: found.path, newPath}], isPartial: false};
  }

  /** Undefined if `path`, a string in `file`, led to nothing that is affected, or still leads there. */
  of(path: string, file: string, usage: Usage): Verdict | undefined {
    if (this.#namesMember(path, file)) return undefined;

    const [head, pattern] = split(path);
    const leads = this.#leadsOf(head, file, usage);

    // The strings of a program are many, so a weak sign counts only within its own package.
    const isProgram = isSourceFile(file) && !isSettingsFile(file) && !usage.expectsPath;
    const near = isProgram ? leads.filter(({reading}) => reading !== 'root') : leads;

    if (pattern) {
      const verdict = this.#ofGlob(leads, head, pattern, usage);

      return verdict?.isPartial && isProgram ? this.#ofGlob(near, head, pattern, usage) : verdict;
    }

    const isWord = !path.includes('/');
    const built = isWord ? undefined : this.#ofBuilt(near);

    if (built) return built;

    const find = (places: Places, spelled: string | undefined): string | undefined =>
      spelled && (isWord || path.endsWith('/') ? places.host.kindOf(spelled) && spelled : places.find(spelled));

    let isFound = false;

    for (const lead of leads) {
      const old = find(this.#before, lead.before);

      if (old === undefined) continue;

      isFound = true;

      // Who reads prose tries every way, so it does not matter where the text itself lies.
      const isKept = (usage.isProse && this.fateOf(old) === old ? leads : [lead]).some(({after}) =>
        this.#isKept(old, find(this.#after, after)),
      );

      // `lib/a.js` may count from the package although the file's own folder has one too.
      if (
        isKept &&
        lead.reading === 'folder' &&
        folderOf(file) !== this.#before.packageOf(file) &&
        !isWord &&
        !isRelative(path)
      )
        continue;

      return isKept ? undefined : {losses: [{path: old, newPath: this.fateOf(old)}], isPartial: false};
    }

    return isFound || usage.isProse || isWord ? undefined : this.#ofUnwritten(path, near, usage);
  }

  /** Does `path`, a string in `file`, take in `target` after the change? */
  reaches(path: string, file: string, usage: Usage, target: string): boolean {
    const [head, pattern] = split(path);

    return this.#leadsOf(head, file, usage).some(
      ({after}) =>
        after !== undefined &&
        (pattern ? this.#fits(after, pattern, target) : isInside(this.#after.find(after) ?? after, target)),
    );
  }

  /** A member of the workspace keeps its name wherever it lies, although an alias of that name may lead into it. */
  #namesMember(name: string, file: string): boolean {
    return (
      /^@[^/]+\/[^/]+$/.test(name) &&
      this.#after.resolver.packages.findWorkspace(name, this.fateOf(file)!) !== undefined
    );
  }

  #leadsOf(head: string, file: string, {folder}: Usage): Lead[] {
    if (folder !== undefined) {
      const old = this.#request.renames.before(folder) ?? folder;

      return [{before: pathFrom(old, `./${head}`), after: pathFrom(folder, `./${head}`)}];
    }

    const newFile = this.fateOf(file)!;

    return READINGS.flatMap((reading: Reading) => {
      const before = this.#before.spelled(head, file, reading);

      return before && isInside(this.#request.root, before)
        ? {reading, before, after: this.#after.spelled(head, newFile, reading)}
        : [];
    });
  }

  /** A file that the plan itself puts at the old place is meant to stand in. */
  #isKept(old: string, now: string | undefined): boolean {
    const {renames, before} = this.#request;
    const newPath = this.fateOf(old);

    if (now === undefined) return false;

    if (now === newPath) return true;

    const origin = renames.before(now);
    const isNew = origin === undefined || !before.kindOf(origin) || this.fateOf(origin) === undefined;

    return isNew && before.kindOf(old) === 'file';
  }

  /** For a file that the next build writes elsewhere, since its source moves. The last build may still be there. */
  #ofBuilt(leads: readonly Lead[]): Verdict | undefined {
    const lead = leads.find(({before}) => this.#outputs.shifts(before));
    const newPath = lead && this.#outputs.after(lead.before);

    return lead && newPath !== lead.after ? {losses: [{path: lead.before, newPath}], isPartial: false} : undefined;
  }

  /** For a path that does not exist yet, such as a tool's output, inside a folder that moves. */
  #ofUnwritten(path: string, leads: readonly Lead[], {expectsPath}: Usage): Verdict | undefined {
    if (!expectsPath && !extensionOf(path) && !isRelative(path)) return undefined;

    const named = path.split('/').filter((name) => /[^.]/.test(name)).length;

    for (const {before, after} of leads) {
      const folder = [...upFrom(before)].slice(1, named).find((each) => this.#before.host.kindOf(each) === 'directory');

      if (folder === undefined) continue;

      const newPath = this.fateOf(before);

      return newPath === undefined || newPath === after
        ? undefined
        : {losses: [{path: before, newPath}], isPartial: false};
    }

    return undefined;
  }

  #fits(folder: string, pattern: string, path: string): boolean {
    const glob = withPlainParentheses(pattern.replace(/\/$/, ''));
    const fits = memo(this.#matchers, glob, () => picomatch([glob, `${glob}/**`], {dot: true}));

    return path !== folder && isInside(folder, path) && fits(relativePath(folder, path));
  }

  #ofGlob(leads: readonly Lead[], head: string, pattern: string, {isProse, expectsPath}: Usage): Verdict | undefined {
    const isTied = /[^./]/.test(head);

    // Stars have many uses.
    if (!isTied && (isProse || !/\w/.test(pattern) || !(expectsPath || /[./]/.test(pattern)))) return undefined;

    for (const {before, after} of leads) {
      const fitting = (table: Map<string, string[]>): string[] =>
        (table.get(before) ?? []).filter((file) => this.#fits(before, pattern, file));

      if (this.#before.host.kindOf(before) !== 'directory') continue;

      const newFolder = this.fateOf(before);

      if (isTied && newFolder !== after && !(isProse && leads.some((lead) => lead.after === newFolder)))
        return {losses: [{path: before, newPath: newFolder}], isPartial: false};

      if (isProse) return undefined;

      const affected = fitting(this.#affected).map((path) => ({path, newPath: this.fateOf(path)}));
      const left = affected.filter(({newPath}) => newPath && !(after && this.#fits(after, pattern, newPath)));

      // A glob does without a removed file, unless that was its last.
      const isEmptied =
        isTied && affected.length > 0 && affected.every(({newPath}) => !newPath) && fitting(this.#staying).length === 0;

      if (left.length > 0 || isEmptied) return {losses: isEmptied ? affected : left, isPartial: true};

      if (isTied || affected.length > 0 || this.#staying.get(before)?.some((file) => this.#fits(before, pattern, file)))
        return undefined;
    }

    return undefined;
  }
}
