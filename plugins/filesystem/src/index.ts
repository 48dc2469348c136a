import type {Rule} from '@coppice/engine';
import {importCase, resolveImportedFile, resolveOtherExtension, unresolvedImport} from './imports.ts';
import {moveReferencedFile} from './move-referenced-file.ts';
import {nameCase} from './name-case.ts';
import {removeCoverage} from './remove-coverage.ts';
import {removeEmptyConfig} from './remove-empty-config.ts';
import {removeFiles} from './remove-files.ts';
import {removeMissingExports} from './remove-missing-exports.ts';
import * as renames from './renames.ts';

// Scanners run in this order. Imports are mended before the renames, which can only follow one that resolves.
export const rules: Record<string, Rule> = {
  'filesystem/remove-files': removeFiles,
  'coverage/remove-files': removeCoverage,
  'putout-config/remove-empty-file': removeEmptyConfig,
  'filesystem/import-case': importCase,
  'esm/resolve-imported-file-with-extension': resolveOtherExtension,
  'esm/resolve-imported-file': resolveImportedFile,
  'filesystem/unresolved-import': unresolvedImport,
  'package-json/remove-exports-with-missing-files': removeMissingExports,
  'nodejs/rename-file-cjs-to-js': renames.renameCjsToJs,
  'nodejs/rename-file-mjs-to-js': renames.renameMjsToJs,
  'typescript/rename-file-cts-to-ts': renames.renameCtsToTs,
  'typescript/rename-file-mts-to-ts': renames.renameMtsToTs,
  'filesystem/rename-file': renames.renameFile,
  'filesystem/rename-spec-to-test': renames.renameSpecToTest,
  'filesystem/rename-test-to-spec': renames.renameTestToSpec,
  'filesystem/rename-referenced-file': renames.renameReferencedFile,
  'filesystem/move-referenced-file': moveReferencedFile,
  'filesystem/name-case': nameCase,
};
