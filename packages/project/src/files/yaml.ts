import type * as Yaml from 'yaml';

/** Most runs need no YAML. */
export const loadYaml = (): typeof Yaml => require('yaml') as typeof Yaml;

/**
 * A lone CR ends a line in YAML, but not for the library. Its check for repeated keys is left out, since it is
 * quadratic and the tools differ on them.
 */
export const parseYamlDocuments = (text: string): Yaml.Document.Parsed[] => [
  ...loadYaml().parseAllDocuments(text.replaceAll(/\r(?!\n)/g, '\n'), {logLevel: 'silent', uniqueKeys: false}),
];
