// Finds the code, anywhere in the project, that would notice if a package were replaced: mocks, spies and error handlers.
import {isGlobalName} from '@coppice/analysis';
import {defineTraverser} from '@coppice/engine';
import {originOf} from '@coppice/operator-ast';
import {type Node, type NodePath, types} from '@coppice/syntax';
import type {RecipeProject} from '../define.ts';
import {keyOf} from './uses.ts';

interface Hazard {
  path: NodePath;
  /** A package, a module of Node's or a global. */
  subject: string;
  /** What the file does, as the words after its name. */
  deed: string;
}

const SPIES = /^(?:spyOn|stub|spy|mock|replace|replaceProperty|method|defineProperty|stubGlobal|capture|intercept)$/;
const MODULE_MOCKS = /^(?:\w*[mM]ock\w*|replace(?:Esm)?|module|proxyquire|__set__|__with__)$/;

/** Files that load a module with some of its imports swapped: `proxyquire('../lib', {mkdirp})`. */
const SWAPS_IMPORTS =
  /proxyquire|esmock|rewire|require-?inject|mock-?require|mockery|\b(?:t|tap)\.mock|moduleNameMapper/i;

const NETWORK_ERRORS =
  'E(?:CONN[A-Z]+|NOTFOUND|TIMEDOUT|AI_AGAIN|(?:HOST|NET)UNREACH)|FetchError|invalid-json|max-redirect';
const NETWORK_ERROR = new RegExp(`^(?:${NETWORK_ERRORS})$`);
const FS_FUNCTION = /^(?:mkdir|rm|rmdir|unlink|l?stat|readdir)(?:Sync)?$/;

const plainName = (specifier: string): string => specifier.replace(/^node:/, '').split('/', 1)[0]!;

function isGlobalObject(path: NodePath, node: Node): boolean {
  return node.type === 'Identifier' && /^global(?:This)?$/.test(node.name) && isGlobalName(path, node);
}

/** What it concerns if this member of this object is swapped. */
function subjectOf(path: NodePath, object: Node, member: string | undefined): string | undefined {
  const inner = object.type === 'TSAsExpression' ? object.expression : object;
  const origin = originOf(path, inner);
  const subject = origin && plainName(origin.module);

  if (isGlobalObject(path, inner)) return member;

  if (subject === 'fs') return member === undefined || FS_FUNCTION.test(member) ? subject : undefined;

  return subject === 'crypto' && member !== undefined && !member.startsWith('random') ? undefined : subject;
}

function mockedBy(path: NodePath<types.CallExpression>): string | undefined {
  const {
    callee,
    arguments: [first, second],
  } = path.node;
  const name = callee.type === 'Identifier' ? callee.name : (keyOf(callee) ?? '');
  const owner = callee.type === 'MemberExpression' && callee.object.type === 'Identifier' ? callee.object.name : '';

  if (first?.type !== 'StringLiteral')
    return first && SPIES.test(name)
      ? subjectOf(path, first, types.isStringLiteral(second) ? second.value : undefined)
      : undefined;

  // `text.replace('uuid', id)` swaps no module.
  const isMock = name === 'stubGlobal' || (MODULE_MOCKS.test(name) && (name !== 'replace' || owner === 'td'));

  return isMock ? plainName(first.value) : undefined;
}

const hazardRule = (subjects: ReadonlySet<string>, swapsImports: boolean): object =>
  defineTraverser<Hazard>({
    meta: {
      description: 'Find what depends on a package',
      why: 'It would notice a change.',
      fix: {safety: 'safe'},
      examples: [],
    },
    report: ({deed}) => deed,
    details: ({subject}) => subject,
    canFix: () => false,
    fix() {},
    traverse({push}) {
      const add = (path: NodePath, subject: string | undefined, deed = `mocks '${subject}'`): void => {
        if (subject !== undefined && subjects.has(subject)) push({path, subject, deed});
      };

      const fetchError = (path: NodePath): void =>
        add(path, 'node-fetch', `looks at network errors, which have another form with Node's 'fetch'`);

      return {
        CallExpression(path: NodePath<types.CallExpression>) {
          add(path, mockedBy(path));

          if (keyOf(path.node.callee) === 'abort' && path.node.arguments.length > 0)
            add(path, 'AbortController', `gives 'abort' a reason, which only Node's controller passes on`);
        },
        AssignmentExpression(path: NodePath<types.AssignmentExpression>) {
          const {left} = path.node;

          if (left.type === 'MemberExpression') {
            const subject = subjectOf(path, left.object, keyOf(left));

            add(path, subject, `changes '${subject}'`);
          }
        },
        BinaryExpression(path: NodePath<types.BinaryExpression>) {
          const {operator, right} = path.node;
          const module = operator === 'instanceof' ? originOf(path, right)?.module : undefined;

          if (module?.endsWith('abort-controller')) add(path, module, `tests for its classes`);
        },
        NewExpression(path: NodePath<types.NewExpression>) {
          const {module, names} = originOf(path, path.node.callee) ?? {};

          if (module === 'node-fetch' && names?.includes('Request'))
            add(path, module, `makes a 'Request', which Node's 'fetch' does not take`);
        },
        ObjectProperty(path: NodePath<types.ObjectProperty>) {
          const key = swapsImports ? keyOf(path.node) : undefined;

          if (key && path.parent.type === 'ObjectExpression') add(path, plainName(key.replaceAll(/^\^|\$$/g, '')));
        },
        StringLiteral(path: NodePath<types.StringLiteral>) {
          if (NETWORK_ERROR.test(path.node.value)) fetchError(path);
        },
        Identifier(path: NodePath<types.Identifier>) {
          if (path.node.name === 'FetchError') fetchError(path);

          if (path.node.name === 'globalAgent') add(path, 'fetch', `uses 'globalAgent', which Node's 'fetch' does not`);
        },
      };
    },
  });

export interface FoundHazard {
  file: string;
  subject: string;
  cause: string;
}

/** `files` are the project's scripts. */
export async function findHazards(
  project: RecipeProject,
  files: string[],
  dependencies: readonly string[],
): Promise<FoundHazard[]> {
  const subjects = new Set([...dependencies, 'fs', 'crypto', 'fetch', 'AbortController', 'queueMicrotask']);
  const named = new RegExp([...subjects, 'abort', 'globalAgent', NETWORK_ERRORS].join('|'), 'i');
  const texts = files.map((file) => ({file, text: project.read(file) ?? ''})).filter(({text}) => named.test(text));
  const hazards: FoundHazard[] = [];

  for (const swapsImports of [true, false]) {
    const chosen = new Set(texts.filter(({text}) => SWAPS_IMPORTS.test(text) === swapsImports).map(({file}) => file));
    const found = await project.find(
      {hazards: hazardRule(subjects, swapsImports)},
      {files: (file) => chosen.has(file)},
    );

    for (const {file, line, message, details} of found)
      hazards.push({file, subject: String(details), cause: `${file}:${line} ${message}`});
  }

  for (const file of project.files(['**/__mocks__/**', '**/patches/*.patch'])) {
    const name = /(?:__mocks__|patches)\/(.*)/.exec(file)![1]!;
    const subject = [...subjects].find(
      (each) => name.startsWith(each) && /^(?:\.\w+$|[/+@])/.test(name.slice(each.length)),
    );

    if (subject)
      hazards.push({file, subject, cause: `${file} ${file.endsWith('.patch') ? 'patches' : 'mocks'} '${subject}'`});
  }

  return hazards;
}
