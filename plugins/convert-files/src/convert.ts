import {defineScanner, type Scanner, stringOption} from '@coppice/engine';
import {baseOf} from '@coppice/paths';
import {entryOf, getFilename, readFileContent, renameFile, writeFileContent} from '@coppice/filesystem';
import {packageTypeOf} from '@coppice/operator-rename-files';
import {readData, writeData, type DataFormatName} from '@coppice/processors/convert';
import type {NodePath} from '@coppice/syntax';

const EXTENSIONS: Record<DataFormatName, RegExp> = {
  js: /\.[cm]?js$/i,
  json: /\.jsonc?$/i,
  yaml: /\.ya?ml$/i,
  toml: /\.toml$/i,
};

const SAMPLES: Record<DataFormatName, string> = {
  js: 'module.exports = {\n  "port": 80\n};\n',
  json: '{\n  "port": 80\n}\n',
  yaml: 'port: 80\n',
  toml: 'port = 80\n',
};

export const formatOfName = (name: string): DataFormatName | undefined =>
  (Object.keys(EXTENSIONS) as DataFormatName[]).find((format) => EXTENSIONS[format].test(name));

export function convertFile(file: NodePath, from: DataFormatName, to: DataFormatName): void {
  const name = getFilename(file);
  const isCommonJs = packageTypeOf(entryOf(file)) === 'commonjs';

  try {
    writeFileContent(file, writeData(readData(readFileContent(file), from), to, {isCommonJs}));
  } catch (error) {
    throw new Error(`Cannot convert '${name}' to ${to}: ${(error as Error).message}`, {cause: error});
  }

  renameFile(file, `${baseOf(name).replace(EXTENSIONS[from], '')}.${to}`);
}

export const defineConversion = (from: DataFormatName, to: DataFormatName): Scanner =>
  defineScanner({
    meta: {
      description: `Convert a \`.${from}\` file of data to \`.${to}\``,
      why: 'A project is easier to learn when its settings share one format.',
      fix: {safety: 'unsafe', reason: 'Comments are lost, and code that reads the file must support the new format.'},
      optIn: true,
      options: {filename: 'The mask of the files to convert. Without it the rule does nothing.'},
      examples: [
        {
          before: {[`app.${from}`]: SAMPLES[from]},
          after: {[`app.${to}`]: SAMPLES[to]},
          options: {filename: `app.${from}`},
        },
        {valid: {[`app.${from}`]: SAMPLES[from]}},
      ],
    },
    report: (file) => `Convert '${getFilename(file)}' to ${to}`,
    fix: (file) => convertFile(file, from, to),
    scan(root, {push, trackFile, options}) {
      for (const file of trackFile(root, stringOption(options, 'filename') ?? [])) {
        const {name, isDirectory} = entryOf(file);

        if (!isDirectory && formatOfName(name) === from) push(file);
      }
    },
  });
