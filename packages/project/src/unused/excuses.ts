// The files that may be in use although nothing imports or names them.
import {childPath, folderOf, nameOf} from '@coppice/paths';
import {isDeclarationFile, isUnknown} from '@coppice/syntax/text';
import type {Entry, Usage} from '../graph/usage.ts';
import type {Project} from '../project.ts';
import {isCode, type Member} from './inventory.ts';
import {isAt, isSample} from './places.ts';

const PAGE = /\.(?:html?|mdx|css|s[ac]ss|less|styl)$/i;

export class Excuses {
  readonly #project: Project;
  readonly #usage: Usage;
  readonly #top: string;

  constructor(project: Project, usage: Usage, top: string) {
    this.#project = project;
    this.#usage = usage;
    this.#top = top;
  }

  entriesOf(member: Member): Entry[] {
    const isSite = this.#project.host.list(member.folder).includes('.vitepress');

    return member.files.flatMap((path): Entry[] => {
      const isReached = Boolean(this.#usage.useOf(path));

      // These are never reported, so what they load has to stay.
      const isPage = !isReached && (PAGE.test(path) || (isSite && path.endsWith('.md')));
      const excuse =
        isCode(path) && (this.#forPlace(member, path) ?? (isReached ? undefined : this.#forUnreached(member, path)));
      const reason = isPage ? 'it is a page or a style sheet' : excuse;

      return reason ? [{path, reason, uses: 'all'}] : [];
    });
  }

  /** A tool may take any export of these, even if another file imports one. */
  #forPlace(member: Member, path: string): string | undefined {
    if (isSample(this.#top, path)) return 'it is test data or a template';

    if (this.#usage.useOf(path) && this.#isCompiled(path)) return 'it is compiled from the TypeScript file beside it';

    if (isAt(member, path, 'served')) return 'files in such a folder need no import';

    return isAt(member, path, 'migration') && !this.#isListedByIndex(folderOf(path))
      ? 'it is named like a migration'
      : undefined;
  }

  /** The next build would undo an edit. */
  #isCompiled(path: string): boolean {
    return /\.[cm]?js$/.test(path) && this.#project.host.kindOf(path.replace(/js$/, 'ts')) === 'file';
  }

  /** An index that is in use, and does not look at its folder, says which of the files there count. */
  #isListedByIndex(folder: string): boolean {
    return ['index.ts', 'index.js']
      .map((name) => childPath(folder, name))
      .some(
        (index) => this.#usage.useOf(index) && !this.#project.files.holds(index, /__dirname|import\.meta|readdir|glob/),
      );
  }

  /** For `pm install`, Commander runs `pm-install.js`. */
  #isSubcommand(path: string): boolean {
    const name = nameOf(path);

    return [...name.matchAll(/-/g)]
      .map(({index}) => childPath(folderOf(path), name.slice(0, index) + name.slice(name.lastIndexOf('.'))))
      .some((program) => this.#usage.useOf(program) && this.#project.files.holds(program, /['"]commander['"]/));
  }

  #forUnreached(member: Member, path: string): string | undefined {
    if (isDeclarationFile(path)) return 'it is a declaration file';

    if (isAt(member, path, 'amongTests')) return 'it is among the tests';

    if (isAt(member, path, 'start')) return 'it is named like an entry point';

    if (isAt(member, path, 'serviceWorker') && !isAt(member, path, 'amongSources')) return 'it is a service worker';

    if (this.#isSubcommand(path)) return 'it is named like a subcommand of the program beside it';

    const isPlaceForPrograms = isAt(member, path, 'amongPrograms');
    const outline = this.#project.files.outlineOf(path);
    const offersNames = !isUnknown(outline) && outline.exports.length + outline.exportsAll.length > 0;

    // Most dead files are plain modules, and need no parse.
    if (
      offersNames &&
      !isPlaceForPrograms &&
      !this.#project.files.holds(path, /^\uFEFF?#!|\bdeclare\b|\.(?:argv|main)\b/)
    )
      return undefined;

    const names = this.#project.files.namesOf(path);

    if (isUnknown(names)) return 'it cannot be parsed';

    if (names.isCommand) return 'it is a command';

    if (
      names.hasEffect &&
      (isPlaceForPrograms || (!offersNames && !names.otherExports && !isAt(member, path, 'amongSources')))
    )
      return 'it is a program that can be run by hand';

    return names.declaresGlobals ? 'it declares globals' : undefined;
  }
}
