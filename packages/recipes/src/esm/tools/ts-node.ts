// The hooks that compile TypeScript for `require` refuse a file in a package of ES modules.
import type {Command, Package, Word} from '@coppice/project';
import type {Edit} from '@coppice/syntax/text';
import {manifestOf, type Draft} from '../draft.ts';
import {isBefore, usesOf, versionOf} from './installed.ts';
import {editCommands, replacementOf, type CommandPlace} from './scripts.ts';

const LOADERS = new Map([
  ['ts-node/register', ['loader', 'ts-node/esm']],
  ['ts-node/register/transpile-only', ['loader', 'ts-node/esm/transpile-only']],
  ['tsx/cjs', ['import', 'tsx']],
  ['@swc-node/register', ['import', '@swc-node/register/esm-register']],
]);

const MESSAGE = 'TypeScript is compiled by a loader of ES modules, in place of a hook on `require`.';

function replaceHooks(args: readonly Word[]): Edit[] {
  return args.flatMap((word, index) => {
    const [, joined] = /^--require=(.*)/.exec(word.text) ?? [];
    const next = /^(?:-r|--require)$/.test(word.text) ? args[index + 1] : undefined;
    const [flag, loader] = LOADERS.get(joined ?? next?.text ?? '') ?? [];

    return flag ? {start: word.start, end: (next ?? word).end, text: `--${flag}=${loader}`} : [];
  });
}

/** `ts-node --esm` fails on Node 20 and later. */
function replaceProgram({program, args}: Command, {starter}: CommandPlace): Edit[] | undefined {
  const own = args.slice(
    0,
    Math.max(
      0,
      args.findIndex(({text}) => !text.startsWith('-')),
    ),
  );
  const loader = own.length > 0 ? 'ts-node/esm/transpile-only' : 'ts-node/esm';

  if (own.some(({text}) => !/^(?:-T|--transpile-only|--transpileOnly)$/.test(text))) return undefined;

  return [
    {...replacementOf(starter?.program ?? program!, `node --loader=${loader}`), end: (own.at(-1) ?? program!).end},
  ];
}

function migrateMochaSettings(draft: Draft, owner: Package): void {
  for (const {settingsFile} of usesOf(draft.codebase, owner, 'Mocha')) {
    const settings = settingsFile === undefined ? undefined : draft.open(settingsFile, 'mocha');
    const hooks = settings?.stringsAt(['require']) ?? [];
    const [flag, loader] = hooks.map((hook) => LOADERS.get(hook)).find(Boolean) ?? [];

    if (!settings || !flag) continue;

    const isDone =
      hooks.length === 1 && settings.at(['require'])!.kind === 'value' && !settings.at([flag])
        ? settings.set(['require'], loader) && settings.renameKey(['require'], flag)
        : settings.append([flag], loader);

    draft.save(settings, MESSAGE);

    if (!isDone) draft.warn(settings.path, `Set Mocha's '${flag}' to '${loader}', or it cannot load the tests.`);
  }
}

export function migrateTsNode(draft: Draft, owner: Package): void {
  const manifest = manifestOf(owner);

  if (!draft.hasTypeScript(owner)) return;

  editCommands(draft, owner, MESSAGE, (command, place) => {
    if (/^(?:node|_?mocha)$/.test(command.name)) return replaceHooks(command.args);

    const edits =
      command.name === 'ts-node'
        ? replaceProgram(command, place)
        : replaceHooks(command.args).length > 0
          ? undefined
          : [];

    if (!edits || command.name === 'ts-mocha' || command.name === 'ts-node-dev')
      draft.warn(
        manifest,
        `'${command.name}' loads TypeScript with \`require\`. Run it through tsx, or with NODE_OPTIONS=--loader=ts-node/esm.`,
      );

    return edits ?? [];
  });

  migrateMochaSettings(draft, owner);

  const isUsed = draft.toolChanges.some(({message}) => message === MESSAGE);

  if (isUsed && isBefore(versionOf(draft.codebase, owner, 'ts-node'), '10.8.0'))
    draft.warn(manifest, 'ts-node before 10.8 cannot compile for "nodenext". Upgrade it.');
}
