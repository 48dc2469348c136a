// Why a file, an export or a package is in use, or why it is not.
import {resolve} from 'node:path';
import {didYouMean, UserError} from '@coppice/config';
import {NO_FILES} from '@coppice/config/exit-codes';
import {folderOf, isInside, nameOf} from '@coppice/paths';
import {dependenciesOf, type Link} from '@coppice/project';
import {isUnknown} from '@coppice/syntax/text';
import {withinHeap} from '../heap-guard.ts';
import type {Service} from '../service.ts';
import {type Survey, surveyProject} from './survey.ts';

/** One file on the way from an entry point. */
export interface ChainStep {
  file: string;
  /** The export of the file that is taken. */
  name?: string;
  /** What makes the first an entry point, and for the others where they are imported. */
  reason: string;
}

export interface Explanation {
  subject: string;
  /** `possible` is what nothing shows to be used, and nothing rules out. `unknown` is what is not judged. */
  use: 'value' | 'type' | 'possible' | 'none' | 'unknown';
  chain: ChainStep[];
  /** Whole sentences. */
  details: string[];
}

const MOST_LISTED = 5;

function listed(items: readonly string[]): string {
  const distinct = [...new Set(items)];
  const rest = distinct.length > MOST_LISTED ? ` and ${distinct.length - MOST_LISTED} more` : '';

  return distinct.slice(0, MOST_LISTED).join(', ') + rest;
}

class Explainer {
  readonly #service: Service;
  readonly #survey: Survey;

  constructor(service: Service, survey: Survey) {
    this.#service = service;
    this.#survey = survey;
  }

  #placeOf({from, reference}: Link): string {
    return `${this.#service.shownName(from)}:${this.#survey.lineAt(from, reference.start)}`;
  }

  #describeLink(link: Link): string {
    const {specifier, kind} = link.reference;

    if (link.doubt) return `${this.#placeOf(link)} may load it: ${link.doubt.unknown}`;

    const verb = kind === 'export' ? 'exports from' : /import$|^require$/.test(kind) ? 'imports' : 'refers to';

    return `${this.#placeOf(link)} ${verb} '${specifier}'`;
  }

  #chainTo(path: string, name?: string): ChainStep[] {
    return this.#survey.unused.usage.chainTo(path, name).map(({path: file, name: taken, entry, link}) => ({
      file: this.#service.shownName(file),
      name: taken,
      reason: link ? this.#describeLink(link) : `${entry?.isGuess ? 'may be loaded' : 'entry point'}: ${entry?.reason}`,
    }));
  }

  #useOf(path: string, name?: string): Explanation['use'] {
    const use = this.#survey.unused.usage.useOf(path, name);

    return isUnknown(use) ? 'possible' : use || 'none';
  }

  /** The links of the files that are not in use themselves. */
  #deadLinks(): Link[] {
    const {project, unused} = this.#survey;

    return unused.files.flatMap((path) => {
      const links = project.graph.linksFrom(path);

      return isUnknown(links) ? [] : links.filter(({doubt}) => !doubt);
    });
  }

  #unusedImporters(links: readonly Link[], what: string): string {
    return links.length > 0
      ? `Only unused files import ${what}: ${listed(links.map((link) => this.#placeOf(link)))}.`
      : `Nothing imports ${what}.`;
  }

  #otherUsers(path: string, name?: string): string[] {
    const {usage} = this.#survey.unused;
    const shown = new Set(usage.chainTo(path, name).map(({link}) => link));
    const others = usage.usersOf(path, name).filter((link) => !shown.has(link) && !link.doubt);

    return others.length > 0 ? [`It is also used at ${listed(others.map((link) => this.#placeOf(link)))}.`] : [];
  }

  /** Why too little is known of the package that holds a path. */
  #notesOn(path: string): string[] {
    const {project, unused} = this.#survey;
    const folder = project.packages.scopeOf(path)?.folder;

    return unused.notes.flatMap((note) =>
      ['no-entry', 'mostly-dead', 'not-installed'].includes(note.kind) &&
      folderOf(note.path) === folder &&
      (note.kind !== 'not-installed' || note.path === path)
        ? note.message
        : [],
    );
  }

  file(path: string): Explanation {
    const subject = this.#service.shownName(path);
    const use = this.#useOf(path);

    if (use !== 'none')
      return {subject, use, chain: this.#chainTo(path), details: [...this.#otherUsers(path), ...this.#notesOn(path)]};

    if (!this.#survey.unused.files.includes(path)) {
      const detail = 'No import leads to it. It is ignored or is no source file, so it is never reported or removed.';

      return {subject, use: 'unknown', chain: [], details: [detail]};
    }

    const importers = this.#deadLinks().filter(({from, targets}) => from !== path && targets.includes(path));

    return {
      subject,
      use,
      chain: [],
      details: [
        this.#unusedImporters(importers, 'it'),
        'No package.json, script or tool names it. If something else loads it, list it under "entries" in .putout.json.',
      ],
    };
  }

  export(path: string, name: string): Explanation {
    const {graph} = this.#survey.project;
    const file = this.#service.shownName(path);
    const subject = `${file}#${name}`;
    const own = graph.exportOf(path, name);

    if (!own) return this.#passedOn(path, name);

    const use = this.#useOf(path, name);

    if (use !== 'none') return {subject, use, chain: this.#chainTo(path, name), details: this.#otherUsers(path, name)};

    if (this.#useOf(path) === 'none')
      return {subject, use, chain: [], details: ['No entry point reaches its file.', ...this.file(path).details]};

    const takesIt = (link: Link): boolean =>
      link.targets.includes(path) && graph.importOf(link)?.names.some((taken) => taken.name === name) === true;
    const passers = this.#survey.unused.usage.links.filter(takesIt).map((link) => this.#placeOf(link));
    const importers = this.#deadLinks().filter(takesIt);

    const details = [
      ...(passers.length > 0 ? [`It is passed on at ${listed(passers)}, but nothing takes it from there.`] : []),
      ...(passers.length === 0 || importers.length > 0 ? [this.#unusedImporters(importers, `'${name}'`)] : []),
    ];

    if (this.#survey.unused.mayBeDeclared(path, own)) {
      details.push('Its own file uses it, and emitted declarations may have to name it.');

      return {subject, use: 'possible', chain: [], details};
    }

    if (own.isUsedInFile) details.push('Its own file uses it, so only the export is needless.');

    if (!this.#survey.files.includes(path)) details.push('Its file is ignored, so it is never reported or removed.');

    return {subject, use, chain: [], details};
  }

  /** A name that the file has only through `export *`. */
  #passedOn(path: string, name: string): Explanation {
    const {graph} = this.#survey.project;
    const file = this.#service.shownName(path);
    const origin = graph.originOf(path, name);

    if (isUnknown(origin))
      return {subject: `${file}#${name}`, use: 'unknown', chain: [], details: [`${origin.unknown}.`]};

    if (!origin) {
      const {names} = graph.exportedNames(path);
      const advice = didYouMean(name, names) || (names.length > 0 ? ` It exports ${listed(names)}.` : '');

      throw new UserError(`${file} does not export '${name}'.${advice}`, NO_FILES);
    }

    const {details, ...rest} = origin.name === '*' ? this.file(origin.path) : this.export(origin.path, origin.name);

    return {...rest, details: [`${file} passes it on with 'export *'.`, ...details]};
  }

  /** Undefined if no package.json declares it, and no file imports it. */
  package(name: string): Explanation | undefined {
    const {unused} = this.#survey;
    const shown = (path: string): string => this.#service.shownName(path);
    const subject = `The package '${name}'`;
    const uses = unused.usesOfPackage(name);
    const manifests = this.#manifests().flatMap(([path, names]) => (names.includes(name) ? path : []));
    const unusedIn = unused.dependencies.filter((each) => each.name === name).map(({manifest}) => shown(manifest));
    const undeclared = unused.usage.links.filter((link) => link.package === name && uses.length === 0);
    const links = [...uses.flatMap(({link}) => link ?? []), ...undeclared];
    const link = links.find((each) => this.#useOf(each.from) !== 'possible' && !each.doubt) ?? links[0];
    const others = links.filter((each) => each !== link).map((each) => this.#placeOf(each));

    if (!link && uses.length + manifests.length === 0) return undefined;

    if (!link && uses.length === 0) {
      const importers = this.#deadLinks().filter((each) => each.package === name);
      const details = [
        this.#unusedImporters(importers, 'it'),
        `No script, tool or other package needs it. It is declared in ${listed(manifests.map(shown))}.`,
        ...manifests.flatMap((path) => this.#notesOn(path)),
      ];

      return {subject, use: unusedIn.length > 0 ? 'none' : 'unknown', chain: [], details};
    }

    const reasons = uses.filter((use) => !use.link).map(({reason, path}) => `In ${shown(path)}: ${reason}.`);
    const isSure = reasons.length > 0 || (link && this.#useOf(link.from) !== 'possible' && !link.doubt);

    return {
      subject,
      use: isSure ? 'value' : 'possible',
      chain: link ? [...this.#chainTo(link.from), {file: name, reason: this.#describeLink(link)}] : [],
      details: [
        ...(others.length > 0 ? [`It is also imported at ${listed(others)}.`] : []),
        ...[...new Set(reasons)].slice(0, MOST_LISTED),
        ...(unusedIn.length > 0 ? [`Nothing needs its declaration in ${listed(unusedIn)}.`] : []),
        ...(undeclared.length > 0 && manifests.length === 0 ? ['No package.json declares it.'] : []),
      ],
    };
  }

  #manifests(): [path: string, dependencies: string[]][] {
    const {project, files} = this.#survey;

    return files
      .filter((path) => nameOf(path) === 'package.json')
      .flatMap((path): [string, string[]][] => {
        const owner = project.packages.at(folderOf(path));

        return owner ? [[path, dependenciesOf(owner)]] : [];
      });
  }

  /** What the user may have meant. */
  get subjects(): string[] {
    return [
      ...this.#manifests().flatMap(([, names]) => names),
      ...this.#survey.files.map((path) => this.#service.shownName(path)),
    ];
  }
}

async function explainSubject(service: Service, subject: string): Promise<Explanation> {
  const {cwd, host, root} = service;
  const fileAt = (name: string): string | undefined => {
    const path = resolve(cwd, name);

    if (host.kindOf(path) !== 'file') return undefined;

    if (!isInside(root, path)) throw new UserError(`'${name}' is outside the project, ${root}.`, NO_FILES);

    return host.realPath(path);
  };

  const mark = subject.lastIndexOf('#');
  const whole = fileAt(subject);
  const holder = mark > 0 ? fileAt(subject.slice(0, mark)) : undefined;
  const explainer = new Explainer(service, await surveyProject(service));

  if (whole) return explainer.file(whole);

  if (holder) return explainer.export(holder, subject.slice(mark + 1));

  const found = explainer.package(subject);

  if (found) return found;

  const problem =
    host.kindOf(resolve(cwd, subject)) === 'directory'
      ? `'${subject}' is a folder. Name a file in it, or see 'redlint graph'.`
      : `'${subject}' is no file, and no package that the project declares or imports.${didYouMean(subject.split('#')[0]!, explainer.subjects)}`;

  throw new UserError(problem, NO_FILES);
}

/** `subject` is a file, `file#export` or the name of a package. A file wins over a package of the same name. */
export const explainUse = (service: Service, subject: string): Promise<Explanation> =>
  withinHeap(service, () => explainSubject(service, subject));
