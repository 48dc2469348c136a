import {join} from 'node:path';
import {messageOf, RuleBook, TREE_NAME, UserError} from '@coppice/config';
import type {Link} from '@coppice/project';
import {type Boundary, findBrokenBoundaries, findCycles, readBoundaries} from '@coppice/project/structure';
import type {GraphImport, ImportGraph} from '@coppice/reporters/graph';
import {isSourceFile, isUnknown, memo} from '@coppice/syntax/text';
import {withinHeap} from '../heap-guard.ts';
import type {Service} from '../service.ts';
import {compilePaths} from '../tree/paths.ts';
import {folderOfRule} from '../tree/settings.ts';
import {type Survey, surveyProject} from './survey.ts';

const BOUNDARIES = 'imports/boundaries';
const COMPONENT = /\.(?:vue|svelte|astro|mdx)$/i;

/** From the surest to the least sure. */
const KINDS: readonly GraphImport['kind'][] = ['value', 'type', 'possible'];

/** A computed path may lead to every file of its package, and so many arrows say nothing. */
const MOST_POSSIBLE = 50;

async function boundariesOf({cwd, configuration}: Service): Promise<Boundary[]> {
  const path = join(cwd, TREE_NAME);
  const uses = await (await RuleBook.open(configuration.settingsFor(path))).usesFor(path);

  try {
    return readBoundaries(uses.find(({name}) => name === BOUNDARIES)?.options?.forbid);
  } catch (error) {
    throw new UserError(`${BOUNDARIES}: ${messageOf(error)}.`);
  }
}

function linksOf({project}: Survey, path: string): Link[] {
  const links = project.graph.linksFrom(path);

  return isUnknown(links) ? [] : links.filter(({reference}) => reference.kind !== 'link');
}

function targetsOf({targets, doubt, reference}: Link): readonly string[] {
  if (doubt) return targets.length > MOST_POSSIBLE ? [] : targets;

  // The other targets of a plain import are its declarations and its variants for other platforms.
  return reference.kind === 'glob' || reference.kind === 'context' ? targets : targets.slice(0, 1);
}

async function buildGraph(service: Service, paths: readonly string[]): Promise<ImportGraph> {
  const isWanted = await compilePaths(service, paths);
  const boundaries = await boundariesOf(service);
  const survey = await surveyProject(service);
  const {project, unused} = survey;
  const modules = survey.files.filter((path) => isSourceFile(path) || COMPONENT.test(path));
  const names = new Map(
    modules
      .filter(isWanted)
      .sort()
      .map((path) => [path, service.shownName(path)]),
  );

  const groups = findCycles(project, modules, ({from, targets}) => !(from === targets[0] && COMPONENT.test(from)));
  const inCycles = new Set(groups.flatMap(({edges}) => edges.map(({link}) => link)));
  const broken = findBrokenBoundaries(project, names.keys(), boundaries, folderOfRule(service, BOUNDARIES));
  const forbidden = new Set(broken.map(({link}) => link));
  const dead = new Set(unused.files);
  const reasons = new Map<string, Set<string>>();

  for (const {path, reason, isGuess} of unused.entries) if (!isGuess) memo(reasons, path, () => new Set()).add(reason);

  function importsOf(path: string): GraphImport[] {
    const byTarget = new Map<string, GraphImport>();

    for (const link of linksOf(survey, path)) {
      const kind = link.doubt ? 'possible' : project.graph.isTypeOnly(link) ? 'type' : 'value';

      for (const target of targetsOf(link).filter((each) => names.has(each) && (each !== path || !link.doubt))) {
        const known = memo(byTarget, target, (): GraphImport => ({
          from: names.get(path)!,
          to: names.get(target)!,
          line: survey.lineAt(path, link.reference.start),
          kind,
          inCycle: false,
          forbidden: false,
        }));

        if (KINDS.indexOf(kind) < KINDS.indexOf(known.kind)) known.kind = kind;

        known.inCycle ||= inCycles.has(link);
        known.forbidden ||= forbidden.has(link);
      }
    }

    return [...byTarget.values()];
  }

  for (const {message, kind} of unused.notes) if (kind === 'no-entry' || kind === 'mostly-dead') service.note(message);

  return {
    version: 1,
    files: [...names].map(([path, name]) => ({
      name,
      entry: [...(reasons.get(path) ?? [])],
      unused: dead.has(path),
      packages: [...new Set(linksOf(survey, path).flatMap((link) => link.package ?? []))].sort(),
    })),
    imports: [...names.keys()].flatMap(importsOf),
    cycles: groups
      .flatMap(({cycles}) => cycles.map((cycle) => cycle.map(({link}) => link.from)))
      .filter((cycle) => cycle.every((path) => names.has(path)))
      .map((cycle) => cycle.map((path) => names.get(path)!)),
  };
}

/** The modules below the working folder, or those of them that `paths` stand for, and the imports between them. */
export const importGraphOf = (service: Service, paths: readonly string[]): Promise<ImportGraph> =>
  withinHeap(service, () => buildGraph(service, paths));
