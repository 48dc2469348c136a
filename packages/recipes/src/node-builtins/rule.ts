// Judges each use in a file, replaces those that are equal, and reports the others with their cause.
import {bindingsOf, isUnshadowed} from '@coppice/analysis';
import {defineTraverser, type Traverser} from '@coppice/engine';
import type {Binding, NodePath, types} from '@coppice/syntax';
import {type Exports, exportsOf} from './catalog.ts';
import {Imports} from './imports.ts';
import type {Replacement, Verdict} from './judges/judge.ts';
import {Platform} from './platform.ts';
import type {Setting} from './setting.ts';
import {type Holder, memberReadFrom, type Use, usesFrom} from './uses.ts';

/** `undefined` is for a name that is never read, and only has to go. */
type Verdicts = Map<Use, Verdict | undefined>;

interface Finding {
  path: NodePath;
  dependency: string;
  cause: string;
  fix?(): void;
}

export const stays = (dependency: string, cause: string): string => `'${dependency}' stays, since ${cause}.`;

function judge(use: Use, known: Exports | undefined, setting: Setting, platform: Platform): Verdict | undefined {
  const {dependency, name, path, obstacle, isIdle} = use;
  const cause = setting.hazards.get(dependency) ?? platform.doubt ?? obstacle;

  if (cause) return cause;

  if (!known) return `its interface is not known for all of the versions '${setting.ranges.get(dependency)}'`;

  // Other subpaths may be polyfills.
  if (isIdle && !name.startsWith('/')) return undefined;

  const member = memberReadFrom(path);
  const isForeign = member !== undefined && !/^(?:call|apply|bind)$/.test(member) && name !== 'Buffer';
  const title = [name, isForeign && member].filter(Boolean).join('.').replace(/^\//, '');

  if (use.promisify && member) return `it goes through 'promisify'`;

  if (!Object.hasOwn(known, name) || isForeign)
    return title ? `Node has nothing that is known to equal its '${title}'` : 'it is handed on as a whole';

  if (isIdle) return undefined;

  const verdict = known[name]!(use, platform);

  if (typeof verdict === 'string') return verdict;

  if (use.promisify && !verdict.allowsPromisify) return `it goes through 'promisify'`;

  return platform.obstacleTo(verdict.builtin) ?? verdict;
}

/** The names that no use needs which stays. */
function holdersThatGo(verdicts: Verdicts): Map<Binding, Holder> {
  const gone = new Map([...verdicts.keys()].flatMap(({holders}) => holders).map((holder) => [holder.binding, holder]));

  for (const [{holders}, verdict] of verdicts)
    if (typeof verdict === 'string') for (const {binding} of holders) gone.delete(binding);

  return gone;
}

/** A global can be written only where its name is free, or will be: `const fetch = require('node-fetch')`. */
function keepWhereShadowed(verdicts: Verdicts): void {
  const gone = holdersThatGo(verdicts);

  for (const [use, verdict] of verdicts) {
    if (typeof verdict !== 'object' || verdict.builtin.module) continue;

    const {path} = use;
    const name = verdict.builtin.title.split('.', 1)[0]!;
    const binding = bindingsOf(path).scopeAt(path).lookup(name);

    if (isUnshadowed(path, name) || (binding && gone.has(binding) && !binding.scope.parent?.lookup(name))) continue;

    const isOwn = use.holders.some((holder) => holder.binding === binding);

    verdicts.set(use, isOwn ? `the file needs its '${name}' elsewhere` : `'${name}' means something else here`);

    return keepWhereShadowed(verdicts);
  }
}

function findingsIn(
  program: NodePath<types.Program>,
  sources: NodePath<types.StringLiteral>[],
  setting: Setting,
  onReplace: (dependency: string) => void,
): Finding[] {
  const platform = new Platform(program, setting);
  const verdicts: Verdicts = new Map();

  for (const source of sources) {
    const dependency = source.node.value.split('/', 1)[0]!;
    const known = exportsOf(dependency, setting.ranges.get(dependency)!);
    const isKnown = (name: string): boolean => Object.keys(known ?? {}).some((key) => `${key}.`.startsWith(`${name}.`));

    for (const use of usesFrom(source, dependency, isKnown)) verdicts.set(use, judge(use, known, setting, platform));
  }

  keepWhereShadowed(verdicts);

  const findings: Finding[] = [...verdicts].flatMap(([{dependency, path}, verdict]) =>
    typeof verdict === 'string' ? {path, dependency, cause: verdict} : [],
  );

  // Inner calls first, since an outer one takes its arguments over as they are then.
  const replaced = [...verdicts.keys()]
    .filter((use) => typeof verdicts.get(use) !== 'string')
    .sort((a, b) => b.path.node.start! - a.path.node.start!);

  function fix(): void {
    const imports = new Imports(program, platform, replaced, [...holdersThatGo(verdicts).values()]);

    for (const use of replaced) (verdicts.get(use) as Replacement | undefined)?.apply(imports);

    imports.finish();

    for (const {dependency} of replaced) onReplace(dependency);
  }

  const first = replaced.at(-1);

  if (first)
    findings.push({path: first.path, dependency: first.dependency, cause: 'the file could not be rewritten', fix});

  return findings;
}

export const replacingRule = (setting: Setting, onReplace: (dependency: string) => void): Traverser<Finding> =>
  defineTraverser<Finding>({
    meta: {
      description: 'Use what Node has in place of a package',
      why: 'A dependency less is one less to install, update and trust.',
      fix: {safety: 'safe'},
      examples: [],
    },
    report: ({dependency, cause}) => stays(dependency, cause),
    details: ({dependency}) => dependency,
    canFix: ({fix}) => fix !== undefined,
    fix: ({fix}) => fix!(),
    traverse({push}) {
      const sources: NodePath<types.StringLiteral>[] = [];

      return {
        StringLiteral(path: NodePath<types.StringLiteral>) {
          if (setting.ranges.has(path.node.value.split('/', 1)[0]!)) sources.push(path);
        },
        Program: {
          exit(program: NodePath<types.Program>) {
            for (const finding of findingsIn(program, sources, setting, onReplace)) push(finding);
          },
        },
      };
    },
  });
