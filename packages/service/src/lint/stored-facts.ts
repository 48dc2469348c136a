// Finding a file's facts takes time, and for tools' settings a parser, which a run from the cache otherwise never loads.
// So the facts are stored, with everything that was read to find them.
import {resolve} from 'node:path';
import {BUILD_ID} from '@coppice/config/build';
import {fingerprintOf, readCacheFile, STORE, writeCacheFile} from '@coppice/disk';
import {relativePath} from '@coppice/paths';
import {type Host, Repository, type SourceFacts} from '@coppice/project/settings';
import {memo} from '@coppice/syntax/text';
import type {FactFinder, Service} from '../service.ts';

type Question = 'readText' | 'kindOf' | 'realPath' | 'list';

/** Paths count from the root, so that it stays valid in a clone somewhere else. */
interface Stored {
  build: string;
  evidence: [question: Question, path: string, answer: string][];
  /** Most files have the same facts. */
  groups: [facts: SourceFacts, names: string[]][];
}

const MOST_EVIDENCE_PER_FILE = 100;

function digestOf(host: Host, root: string, question: Question, path: string): string {
  if (question === 'kindOf') return host.kindOf(path) ?? '';

  if (question === 'realPath') return relativePath(root, host.realPath(path));

  // The cache's own folder is no change to the project.
  const answer = question === 'list' ? host.list(path).filter((name) => name !== STORE) : host.readText(path);

  return fingerprintOf(JSON.stringify(answer ?? null));
}

function recall({root, host}: Service, stored: Stored | undefined): Map<string, SourceFacts> {
  const {build, evidence = [], groups = []} = stored ?? {};
  const holds =
    build === BUILD_ID &&
    evidence.every(([question, path, answer]) => digestOf(host, root, question, resolve(root, path)) === answer);

  return new Map(holds ? groups.flatMap(([facts, names]) => names.map((each) => [each, facts] as const)) : []);
}

async function findOut({root, host}: Service, files: readonly string[]): Promise<Stored> {
  const evidence = new Map<string, Stored['evidence'][number]>();
  const groups = new Map<string, Stored['groups'][number]>();

  function noting(question: Question, path: string): string {
    memo(evidence, `${question} ${path}`, () => [
      question,
      relativePath(root, path),
      digestOf(host, root, question, path),
    ]);

    return path;
  }

  // A model of its own, since one that remembers would not ask again.
  const repository = new Repository({
    readText: (path) => host.readText(noting('readText', path)),
    kindOf: (path) => host.kindOf(noting('kindOf', path)),
    realPath: (path) => host.realPath(noting('realPath', path)),
    list: (path) => host.list(noting('list', path)),
  });

  const model = files.some((path) => repository.toolsMayAddFacts(path))
    ? new (await import('@coppice/project/tool-facts')).ToolFacts(repository)
    : repository;

  for (const path of files) {
    const facts = model.factsOf(path);

    memo(groups, JSON.stringify(facts), (): Stored['groups'][number] => [facts, []])[1].push(relativePath(root, path));
  }

  return {build: BUILD_ID, evidence: [...evidence.values()], groups: [...groups.values()]};
}

/** The facts of these files, from the cache called `name` if they are still true. */
export async function storedFacts(service: Service, files: readonly string[], name: string): Promise<FactFinder> {
  const {root, options, isDryRun} = service;
  const stored = options.cache === 'fresh' ? undefined : readCacheFile<Stored>(root, name);

  // A run on a few files must not go through the evidence for all, nor replace it.
  if (stored && stored.evidence?.length > MOST_EVIDENCE_PER_FILE * (files.length + 1)) return service.modelFor(files);

  const known = recall(service, stored);

  if (!files.every((path) => known.has(relativePath(root, path)))) {
    const found = await findOut(service, files);

    for (const [facts, members] of found.groups) for (const each of members) known.set(each, facts);

    if (!isDryRun) writeCacheFile(root, name, found);
  }

  return {factsOf: (path) => known.get(relativePath(root, path))!};
}
