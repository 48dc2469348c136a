// The files that scripts, settings and strings name without importing them.
import {childPath, folderOf, isInside, pathFrom} from '@coppice/paths';
import {isUnknown, memo} from '@coppice/syntax/text';
import type {Entry} from '../graph/usage.ts';
import type {Project} from '../project.ts';
import {INSPECTING_PROGRAMS, type Run} from './commands.ts';
import type {DocumentLoads} from './documents.ts';
import type {Inventory} from './inventory.ts';
import {hasCodeEnding, isGlob, plainPath, type Locator} from './locator.ts';
import {isAt} from './places.ts';
import type {TextKind} from './texts.ts';

export interface Mention extends Entry {
  /** Only the end of its path fits, so it counts for a file that nothing else reaches. */
  isLoose?: boolean;
}

/** What a word may stand for. */
interface Reading {
  bases: readonly string[];
  /** Also a folder or a glob. */
  isWide: boolean;
  /** Also a glob for all the scripts of a package's sources. */
  takesAllSources: boolean;
  /** Also a file or a folder by a name without a slash or an ending. */
  takesBareNames: boolean;
  /** Is the absolute path known to mean something else? */
  isExplained(path: string): boolean;
}

/** Vitest's keys, which may also stand in Vite's settings. */
const MEASURED = ['test.coverage.include|exclude', 'test.exclude'];

const STARTS_LIKE_PATH = /^(?:\.\.?|[~@]|\/?src|dist|lib)\//;
const QUOTED_PATH = /['"`](\.{1,2}\/[^'"`\s]+)['"`]/g;

/** A file and one of its exports: `functions/pay.handler` for AWS Lambda, `./src/context#Context` for code generators. */
const EXPORT_OF_FILE = /^([\w./-]+\/[\w.-]+)(?:\.(?:main|\w*[hH]andler)|#\w+)$/;

const SOURCE_ALIAS = /^[~@]\/(?=[\w-]+[./])/;

export class Mentions {
  readonly #project: Project;
  readonly #inventory: Inventory;
  readonly #locator: Locator;
  readonly #explained = new Map<string, Set<string>>();
  /** A folder or a glob that many files name is followed once. */
  readonly #given = new Set<readonly string[]>();

  constructor(project: Project, inventory: Inventory, locator: Locator) {
    this.#project = project;
    this.#inventory = inventory;
    this.#locator = locator;
  }

  /** The files that a command runs, and those among its arguments. */
  inRun({command, folder, path, origin}: Run): Mention[] {
    const {name, args, files, environment} = command;
    const isInspecting = INSPECTING_PROGRAMS.has(name) || args[0]?.text === 'lint';
    const given = isInspecting
      ? args.filter((_, index) => /^-(?:c|-config|-plugin|-rulesdir|f|-format)$/.test(args[index - 1]?.text ?? ''))
      : args;

    const words = [...files, ...given, ...environment.map(({value}) => value)]
      .filter(
        (word) =>
          !/^--(?:watch|ignore|exclude)/.test(args[args.indexOf(word) - 1]?.text ?? '') ||
          files.includes(word) ||
          (hasCodeEnding(word.text) && !isGlob(word.text)),
      )
      .flatMap(({text}) => text.replaceAll(/(?<=.)\$(?:\{[^}]*\}|\w+)/g, '*').split(/[\s=]+|,(?![^{]*\})/));

    const bases = folder === undefined ? this.#inventory.members.map((member) => member.folder) : [folder];
    const reading = {
      bases,
      isWide: true,
      takesAllSources: true,
      takesBareNames: true,
      isExplained: (at: string) => this.#locator.isWhole(at),
    };

    // `node -e "require('./a').run()"` has code for an argument.
    const inCode = given.flatMap(({text}) => [...text.matchAll(QUOTED_PATH)].map(([, quoted]) => quoted!));

    return this.#find([...words, ...inCode], reading, path, `${origin} names it`);
  }

  inText(path: string, kind: TextKind, words: readonly string[]): Mention[] {
    const isSettings = kind === 'settings';
    const paths = words.filter((word) => kind !== 'data' || hasCodeEnding(word));

    // `handler: src/users.create` names a file and one of its exports.
    const handlers = isSettings ? words.flatMap((word) => /^(.*\w)\.[a-z]\w+$/i.exec(word)?.[1] ?? []) : [];
    const started =
      kind === 'commands' ? words.filter((_, index) => /^(?:node|tsx|bun)$/.test(words[index - 1] ?? '')) : [];

    const reading = {
      bases: this.#locator.basesOf(path),
      isWide: isSettings,
      takesAllSources: isSettings,
      takesBareNames: false,
      isExplained: (at: string) => this.isExplained(path, at),
    };

    const all = [
      ...paths,
      ...[...(/serverless|template\.ya?ml|sst\./.test(path) ? handlers : []), ...started].map((word) => `./${word}`),
    ];
    const found = this.#find(all, reading, path, `'${this.#inventory.nameOf(path)}' names it`);

    // To delete a file that a check lists could break the check, but it takes none of the file's exports.
    return kind === 'checks'
      ? found.filter(({isLoose}) => !isLoose).map((entry) => ({...entry, isLoose: true}))
      : found;
  }

  inDocument(path: string, {specifiers, words}: DocumentLoads): Mention[] {
    const {files} = this.#inventory;
    const reason = `the page '${this.#inventory.nameOf(path)}' loads it`;
    const named = [...specifiers, ...words.filter((word) => hasCodeEnding(plainPath(word)))];
    const resolved = named.map((word) => this.#project.resolver.resolve(word, path, 'loose').path);
    const found = resolved.filter((target): target is string => target !== undefined && files.has(target));

    // The aliases of a site's generator stand for its folder or its sources.
    const others = named
      .filter((_, index) => resolved[index] === undefined)
      .flatMap((word) => ['./', 'src/'].map((start) => word.replace(/^(?:@site|[~@])\//, start)));

    const reading = {
      bases: this.#locator.basesOf(path),
      isWide: false,
      takesAllSources: false,
      takesBareNames: false,
      isExplained: () => false,
    };

    return [
      ...found.map((target): Mention => ({path: target, reason, uses: 'all'})),
      ...this.#find(others, reading, path, reason),
    ];
  }

  inStrings(path: string, kind: TextKind | undefined): Mention[] {
    const strings = this.#project.files.stringsOf(path);

    if (!strings.some((text) => /[./]/.test(text))) return [];

    const member = this.#inventory.memberOf(path);
    const isTest = isAt(member, path, 'test', 'amongTests');

    // In an application, `/users` is a route and `users/list` a key far more often than a file.
    const paths = strings
      .filter((text) => kind || hasCodeEnding(plainPath(text)) || isGlob(text) || STARTS_LIKE_PATH.test(text))
      .flatMap((text) => (SOURCE_ALIAS.test(text) ? [text, text.replace(SOURCE_ALIAS, 'src/')] : text));

    const reading = {
      bases: this.#locator.basesOf(path),
      isWide: kind !== 'checks',
      takesAllSources:
        !isTest && (kind === 'settings' || isAt(member, path, 'buildScript') || this.#loadsByComputedName(path)),
      takesBareNames: false,
      isExplained: (at: string) =>
        kind ? this.isExplained(path, at) : this.#locator.isWhole(at) || isInside(at, path),
    };

    const exporters = strings.flatMap((text) => EXPORT_OF_FILE.exec(text)?.[1] ?? []);
    const found = this.#find(
      [...paths, ...exporters],
      reading,
      path,
      `a string in '${this.#inventory.nameOf(path)}' names it`,
    );

    // The paths in tests are mostly made up. A file that one names stays, but it is not taken to use its exports.
    return isTest && !this.#loadsByComputedName(path) ? found.map((entry) => ({...entry, isLoose: true})) : found;
  }

  /** Do settings name the path for something other than loading it: as an alias, an output, or what to look at? */
  isExplained(settings: string, path: string): boolean {
    const explained = memo(this.#explained, settings, () => {
      const uses = this.#project.tools.of(settings).filter(({settingsFile}) => settingsFile === settings);
      const paths = uses.flatMap((use) => use.paths().flatMap((found) => (isUnknown(found) ? [] : found.path)));
      const aliases = uses.flatMap((use) => use.aliases().flatMap((alias) => (isUnknown(alias) ? [] : alias.targets)));

      const folders = aliases.flatMap((target) =>
        isUnknown(target) ? [] : pathFrom(folderOf(settings), target.to.replace(/\/(?:\*|\$\d)$/, '')),
      );

      const measured = uses.flatMap((use) =>
        use.strings(MEASURED).flatMap((glob) => (isUnknown(glob) ? [] : use.locate(glob))),
      );

      return new Set([...paths, ...measured, ...folders.filter((folder) => this.#locator.isFolder(folder))]);
    });

    return explained.has(path) || this.#locator.isWhole(path);
  }

  #loadsByComputedName(path: string): boolean {
    const found = this.#project.files.referencesOf(path);

    return isUnknown(found) || found.references.some(({kind}) => kind === 'computed');
  }

  #find(words: readonly string[], reading: Reading, from: string, reason: string): Mention[] {
    return [...new Set(words.map(plainPath))].flatMap((word): Mention[] => {
      if (
        /^(?:!|-|\w+:\/\/)|node_modules/.test(word) ||
        !(reading.takesBareNames || word.includes('/') || hasCodeEnding(word))
      )
        return [];

      const exact = reading.bases.flatMap((base) => this.#at(word, base, reading)).filter((path) => path !== from);

      if (exact.length > 0 || isGlob(word) || !hasCodeEnding(word))
        return exact.map((path) => ({path, reason, uses: 'all'}));

      const {folder} = this.#inventory.memberOf(from);
      const loose = this.#locator.endingIn(word).filter((path) => isInside(folder, path));

      return loose.map((path) => ({path, reason, uses: 'all', isLoose: true}));
    });
  }

  #at(word: string, base: string, {isWide, takesAllSources, isExplained}: Reading): readonly string[] {
    const locator = this.#locator;
    const path = pathFrom(base, word);

    if (isGlob(word)) {
      const [, start = '', rest = ''] = /^((?:[^*{]*\/)?)(.*)$/s.exec(word)!;
      const isEverywhere = locator.isWhole(pathFrom(base, start.replace(/^(?:\.\/)?(?:dist|build|out)\//, 'src/')));
      const hasName = /\w/.test(rest.replace(/(?:\.\w+|\.?\{[^{}]*\}|\.[?@+([].*)$/, ''));

      // `${a}/${b}` says nothing, and all the scripts of a package are only ever checked or watched.
      const saysSomething =
        hasName ||
        (isEverywhere ? takesAllSources && /\w/.test(start) : /\w/.test(start) || /\.\W?[cm]?[jt]s/.test(rest));

      return isWide && saysSomething && !isExplained(path) ? locator.matching(word, base) : [];
    }

    if (!locator.isFolder(path))
      return word.endsWith('/') || (hasCodeEnding(word) && isExplained(path)) ? [] : locator.fileAt(path);

    if (isExplained(path)) return [];

    const files = isWide ? locator.codeUnder(path) : locator.fileAt(childPath(path, 'index'));
    const isNew = !this.#given.has(files);

    this.#given.add(files);

    return [...locator.fileAt(path), ...(isNew ? files : [])];
  }
}
