import {serve} from '@coppice/lsp';
import {invalidOption} from '@coppice/service';
import type {Mode} from '../modes.ts';

export const lsp: Mode = ({flags, paths, cwd, service}) => {
  const {noConfig, untrusted, unsafe, plugins, rulesdirs, transforms, only, fixCount, native} = service.options;

  if (paths.length > 0 || flags.fix || flags.watch)
    throw invalidOption('--lsp takes no paths, --fix or --watch: the editor says what to lint and fix.');

  serve(cwd, {noConfig, untrusted, unsafe, plugins, rulesdirs, transforms, only, fixCount, native});

  return new Promise<never>(() => {});
};
