// Bundled alone as CommonJS: module hooks are synchronous, and most runs never need it.
import {transform} from 'sucrase';

export type Format = 'module' | 'commonjs';

export interface Compiled {
  code: string;
  format: Format;
}

const MODULE_SYNTAX = /^\s*(?:export\s|import\s*[\w{*'"])/m;

/** Keeps every line where it was, so that errors point into the source. */
export function stripTypes(source: string, path: string, wanted?: Format): Compiled {
  const options = {filePath: path, disableESTransforms: true, preserveDynamicImport: true};

  if (wanted !== 'commonjs' && !path.endsWith('.cts')) {
    const {code} = transform(source, {...options, transforms: ['typescript']});

    if (path.endsWith('.mts') || MODULE_SYNTAX.test(code)) return {code, format: 'module'};
  }

  return {code: transform(source, {...options, transforms: ['typescript', 'imports']}).code, format: 'commonjs'};
}
