import {dirname} from 'node:path';
import {isJsonObject} from '@coppice/json';
import {builtinProcessors, type ProcessorEntry} from '@coppice/processors';
import type {Processor} from '@coppice/processors';
import type {Configuration} from './configuration.ts';
import {messageOf, UserError} from './errors.ts';
import {CANNOT_LOAD_PROCESSOR} from './exit-codes.ts';
import {resolveModule, specifiersOf} from './modules/resolve.ts';
import {shortPath} from '@coppice/paths';
import {didYouMean} from './suggest.ts';

/** Plain data, so that a worker can be sent it. Only a user's processor has a `file`. */
export interface ProcessorSource extends Omit<ProcessorEntry, 'load'> {
  file?: string;
}

/** Putout has these on by default, so a configuration may name them without having installed them. */
const ONLY_IN_PUTOUT = ['css', 'docker'];

export async function loadProcessor({name, file}: Pick<ProcessorSource, 'name' | 'file'>): Promise<Processor> {
  if (!file) return builtinProcessors.find((entry) => entry.name === name)!.load();

  const refuse = (reason: string, cause?: unknown): never => {
    throw new UserError(
      `Cannot load the processor '${name}' (${shortPath(file)}): ${reason}`,
      CANNOT_LOAD_PROCESSOR,
      cause,
    );
  };

  const {importModule} = await import('./modules/import.ts');
  const processor = await importModule(file).catch((error: unknown) => refuse(messageOf(error), error));

  if (
    !isJsonObject(processor) ||
    !Array.isArray(processor.files) ||
    !processor.files.every((glob) => glob && typeof glob === 'string')
  )
    return refuse(`it must export 'files', a list of globs such as ['*.css'].`);

  if (!['lint', 'find', 'fix', 'branch'].some((hook) => typeof processor[hook] === 'function'))
    refuse(`it must export 'branch', 'lint', or 'find' and 'fix'.`);

  return processor;
}

/** The processors of a run: the built-in ones, and what the working folder's configuration adds or turns off. */
export async function chooseProcessors(configuration: Configuration): Promise<ProcessorSource[]> {
  const chosen = new Map<string, ProcessorSource>(
    builtinProcessors.map(({name, files, except}) => [name, {name, files, except}]),
  );
  const builtIn = new Map(chosen);

  const requests = new Map(
    configuration.filesIn(configuration.cwd).flatMap(({path, config}) =>
      (config.processors ?? []).map((item) => {
        const [name, state] = typeof item === 'string' ? [item, 'on'] : item;

        return [name, {state, path, folder: dirname(path)}] as const;
      }),
    ),
  );

  for (const [name, {state, path, folder}] of requests) {
    if (state === 'off') chosen.delete(name);

    if (builtIn.has(name)) continue;

    const file = resolveModule('processor', name, [folder, ...configuration.searchFolders]);
    const guess = didYouMean(name, builtIn.keys());

    if (file) {
      if (state === 'on' && configuration.mayLoad(name))
        chosen.set(name, {name, file, files: (await loadProcessor({name, file})).files!});
    } else if (ONLY_IN_PUTOUT.includes(name)) {
      if (state === 'on')
        configuration.note(
          `Coppice does not ship Putout's processor '${name}'. ` +
            `To run it: npm install --save-dev @putout/processor-${name}.`,
        );
    } else if ((state === 'on' || guess) && configuration.mayLoad(name)) {
      const advice = guess || ` Looked for ${specifiersOf('processor', name).join(' and ')}.`;

      throw new UserError(`${shortPath(path)}: cannot find the processor '${name}'.${advice}`, CANNOT_LOAD_PROCESSOR);
    }
  }

  return [...chosen.values()];
}
