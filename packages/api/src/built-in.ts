// A bundle entry of its own: the synchronous API can `require` it, and a plugin's `import 'putout'` loads no rule.
import type {Rule} from '@coppice/engine';
import {rules as cleanup} from '@coppice/plugin-cleanup';
import {rules as conditions} from '@coppice/plugin-conditions';
import {rules as convertFiles} from '@coppice/plugin-convert-files';
import {rules as esm} from '@coppice/plugin-esm';
import {rules as filesystem} from '@coppice/plugin-filesystem';
import {rules as imports} from '@coppice/plugin-imports';
import {rules as migrate} from '@coppice/plugin-migrate';
import {rules as modern} from '@coppice/plugin-modern';
import {rules as nodejs} from '@coppice/plugin-nodejs';
import {rules as projectFiles} from '@coppice/plugin-project-files';
import {rules as promises} from '@coppice/plugin-promises';
import {rules as regexp} from '@coppice/plugin-regexp';
import {rules as typescript} from '@coppice/plugin-typescript';
import {rules as variables} from '@coppice/plugin-variables';

export const builtInRules: Readonly<Record<string, Rule>> = {
  ...cleanup,
  ...conditions,
  ...convertFiles,
  ...esm,
  ...filesystem,
  ...imports,
  ...migrate,
  ...modern,
  ...nodejs,
  ...projectFiles,
  ...promises,
  ...regexp,
  ...typescript,
  ...variables,
};
