// What a file can count on where it runs, and where it is type-checked.
import {bindingsOf, isTypeChecked} from '@coppice/analysis';
import {fileInfoOf} from '@coppice/operator-ast';
import type {NodePath} from '@coppice/syntax';
import {gte, subset} from 'semver';
import type {Builtin} from './builtins.ts';
import type {Setting} from './setting.ts';

const BROWSER_GLOBALS = new Set(['window', 'document', 'localStorage', 'XMLHttpRequest', 'importScripts', 'Deno']);

export class Platform {
  readonly isTypeChecked: boolean;
  readonly isTypeScript: boolean;
  /** Why `engines` does not tell where the file runs. */
  readonly doubt: string | undefined;
  readonly #setting: Setting;
  readonly #info: ReturnType<typeof fileInfoOf>;

  constructor(program: NodePath, setting: Setting) {
    this.#setting = setting;
    this.#info = fileInfoOf(program);
    this.isTypeChecked = isTypeChecked(program);
    this.isTypeScript = this.#info.isTypeScript;

    const global = bindingsOf(program).globals.find(({node}) => BROWSER_GLOBALS.has(node.name))?.node.name;
    const isScript = this.#info.format === 'script' && !this.isTypeScript;

    this.doubt =
      this.#reasonAgainst('node-modules') ??
      setting.elsewhere ??
      (global && `the file uses '${global}', so it may run outside Node`) ??
      (isScript ? 'the file also works without modules, so it may run in a browser' : undefined);
  }

  get hasPrefix(): boolean {
    const {nodeRange, hasOldJest} = this.#setting;

    return subset(nodeRange, '^14.18.0 || >=16.0.0') && !hasOldJest && !this.#reasonAgainst('node-prefix');
  }

  get hasPromisesModule(): boolean {
    const {nodeRange, hasOldJest} = this.#setting;

    return subset(nodeRange, '>=14.0.0') && !hasOldJest && !this.#reasonAgainst('fs-promises');
  }

  /** Why the file may not use it. */
  obstacleTo({title, module, node, types, feature}: Builtin): string | undefined {
    const {nodeRange, nodeTypes, hazards} = this.#setting;

    if (!subset(nodeRange, node)) return `'${title}' needs Node ${node}, and "engines" has ${nodeRange}`;

    if (this.isTypeChecked && types && !(nodeTypes && gte(nodeTypes, types)))
      return `the type of '${title}' needs '@types/node' ${types} or later in package.json`;

    return (feature && this.#reasonAgainst(feature)) ?? hazards.get(module ?? title);
  }

  #reasonAgainst(feature: string): string | undefined {
    const reason = this.#info.lacks?.find(({features}) => features.some((each) => each === feature))?.reason;

    return reason?.replace(/\.$/, '').replace(/^(?:The|It) /, (word) => word.toLowerCase());
  }
}
