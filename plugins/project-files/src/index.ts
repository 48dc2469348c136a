import type {Rule} from '@coppice/engine';
import {addType} from './add-type.ts';
import {findManifests} from './find-manifests.ts';
import * as lists from './ignore-lists.ts';
import {removeDotSlashFromBin} from './remove-dot-slash-from-bin.ts';
import {removeDuplicateKeywords} from './remove-duplicate-keywords.ts';
import {removeExportsNesting, removeImportsNesting} from './remove-nesting.ts';
import {renamingRules} from './rename-rules.ts';

const manifestRules: Record<string, Rule> = {
  'package-json/add-type': addType,
  'package-json/remove-dot-slash-from-bin': removeDotSlashFromBin,
  'package-json/remove-duplicate-keywords': removeDuplicateKeywords,
  'package-json/remove-exports-nesting': removeExportsNesting,
  'package-json/remove-imports-nesting': removeImportsNesting,
};

export const rules: Record<string, Rule> = {
  ...manifestRules,
  'package-json/find-file': findManifests(manifestRules),
  'gitignore/add': lists.addToGitignore,
  'gitignore/sort': lists.sortGitignore,
  'npmignore/add': lists.addToNpmignore,
  'npmignore/sort': lists.sortNpmignore,
  'coverage/add-to-exclude': lists.addToCoverage,
  'coverage/sort-ignore': lists.sortCoverage,
  'putout-config/sort-ignore': lists.sortPutoutIgnore,
  ...renamingRules,
};
