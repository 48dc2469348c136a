// The places in code that a move may have broken, and that no edit is sure to mend.
import {folderOf, isRelative, nameOf, upFrom} from '@coppice/paths';
import {LineIndex, memo} from '@coppice/syntax/text';
import {foldersNamedBy, splitGlob} from '../files/globs.ts';
import {splitPackageName} from '../packages.ts';
import type {Reference} from '../references.ts';
import {isDeclared} from '../resolution/explain.ts';
import {splitSuffix} from '../resolver.ts';
import type {Change} from './respell.ts';

const PLACES = new Set(['url', 'path', 'link', 'computed']);
const FOLDERS = new Set(['glob', 'prefix', 'context']);
const LONGEST_CODE = 100;

const UNKNOWN_TARGET = 'Cannot follow these imports, which may lead to a moved file. Check each by hand.';
const LOST_DEPENDENCY =
  'These files are now in a package that does not depend on what they import. Add the dependency.';

/** Without all that an import may leave out: extensions, a platform, the underscore of a Sass partial. */
const stemOf = (name: string): string => name.replace(/^_/, '').replace(/(?<=.)\..*/, '');

interface Site {
  path: string;
  line: number;
  code: string;
}

export class Unfollowed {
  readonly #change: Change;
  readonly #stems = new Set<string>();
  readonly #folders = new Set<string>();
  /** By heading, and then by the compiler's settings file that the heading speaks of, if any. */
  readonly #sites = new Map<string, Map<string | undefined, Site[]>>();
  #lines: {text: string; index: LineIndex} | undefined;

  constructor(change: Change, files: readonly string[]) {
    this.#change = change;

    for (const path of files.filter((file) => change.renames.after(file) !== file)) {
      const stem = stemOf(nameOf(path));

      this.#stems.add(stem);

      if (stem === 'index') this.#stems.add(stemOf(nameOf(folderOf(path))));

      for (const folder of upFrom(folderOf(path))) this.#folders.add(stemOf(nameOf(folder)));
    }
  }

  /** `heading` says what the matter is, and `code` is what stands at the offset. */
  add(heading: string, path: string, text: string, offset: number, code: string, settings?: string): void {
    if (this.#lines?.text !== text) this.#lines = {text, index: new LineIndex(text)};

    const {line} = this.#lines.index.positionAt(offset);

    const bySettings = memo(this.#sites, heading, () => new Map<string | undefined, Site[]>());

    memo(bySettings, settings, () => []).push({
      path,
      line,
      code: code.replace(/\s*\n[^]*/, ' …').slice(0, LONGEST_CODE),
    });
  }

  /** For a reference that keeps its spelling. */
  check(reference: Reference, from: string, text: string): void {
    if (PLACES.has(reference.kind)) return;

    const reason = this.#doubtAbout(reference, from);
    const heading = reason === undefined ? this.#lostDependency(reference, from) : `${UNKNOWN_TARGET} ${reason}`;

    if (!heading) return;

    const faulty = this.#change.before.tsconfigs.ownersOf(from).configs.find(({gap}) => gap && gap.reason === reason);

    this.add(heading, from, text, reference.start, `'${reference.specifier}'`, faulty?.path);
  }

  describe(shown: (path: string) => string): string[] {
    const shownAfter = (path: string): string => shown(this.#change.renames.after(path));

    return [...this.#sites].flatMap(([heading, bySettings]) =>
      [...bySettings].map(([settings, sites]) => {
        const lines = sites.map(({path, line, code}) => `  ${shownAfter(path)}:${line} ${code}`);

        // A reason names files from the settings' own folder, and a workspace has many a tsconfig.json.
        const name = settings && shownAfter(settings);
        const pointer = name && !heading.includes(` ${name} `) ? ` See ${name}.` : '';

        return [heading + pointer, ...new Set(lines)].join('\n');
      }),
    );
  }

  #lostDependency({specifier}: Reference, from: string): string | undefined {
    const {renames, before, after} = this.#change;
    const newFrom = renames.after(from);

    if (newFrom === from || isRelative(specifier) || !isDeclared(before.packages, specifier, from)) return undefined;

    const isOwnName = after.packages.scopeOf(newFrom)?.manifest.name === splitPackageName(specifier).name;

    return isOwnName || isDeclared(after.packages, specifier, newFrom) ? undefined : LOST_DEPENDENCY;
  }

  #doubtAbout(reference: Reference, from: string): string | undefined {
    const {before} = this.#change;
    const {kind, specifier, language} = reference;
    const isFolder = FOLDERS.has(kind);
    const written = kind === 'glob' ? splitGlob(specifier)[0] : splitSuffix(specifier)[0];
    const name = language ? written.replace(/^~(?!\/)/, '') : written;
    const segments = name.split('/').filter(Boolean);

    // A name of one word may be an alias for any file.
    const isWhole = segments.length === 1 && !/^[./]|[*!]/.test(name) && kind !== 'asset';

    if (!isWhole && !(isFolder ? this.#folders : this.#stems).has(stemOf(segments.at(-1) ?? ''))) return undefined;

    // Such a URL is an address on the server.
    if ((language && name.startsWith('/')) || isDeclared(before.packages, name, from)) return undefined;

    const isFollowed = isFolder
      ? isRelative(name) || foldersNamedBy(before, {specifier: written, language}, from).length > 0
      : before.resolveReference(reference, from).kind !== 'missing';

    const found = isFollowed ? undefined : before.resolve(name, from, 'loose');

    return found?.kind === 'missing' && found.isForSettings ? found.unknown : undefined;
  }
}
