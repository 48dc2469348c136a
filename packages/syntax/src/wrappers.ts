// Data files reach rules as one call, such as `__putout_processor_json({"a": 1});`.

export const __json_name = '__putout_processor_json';
export const __yaml_name = '__putout_processor_yaml';
export const __toml_name = '__putout_processor_toml';
export const __sql_name = '__putout_processor_sql';
export const __filesystem_name = '__putout_processor_filesystem';
export const __ignore_name = '__putout_processor_ignore';
export const __markdown_name = '__putout_processor_markdown';
export const __css_name = '__putout_processor_css';
export const __docker_name = '__putout_processor_docker';
export const __wasm_name = '__putout_processor_wasm';

export const __json = `${__json_name}(__object)` as const;
export const __yaml = `${__yaml_name}(__object)` as const;
export const __toml = `${__toml_name}(__object)` as const;
export const __sql = `${__sql_name}(__object)` as const;
export const __filesystem = `${__filesystem_name}(__object)` as const;
export const __ignore = `${__ignore_name}(__array)` as const;
export const __markdown = `${__markdown_name}(__array)` as const;
export const __css = `${__css_name}(__array)` as const;
export const __docker = `${__docker_name}(__array)` as const;
export const __wasm = `namespace ${__wasm_name} {__body}` as const;

const openingOf = (pattern: string): string => pattern.slice(0, pattern.indexOf('(') + 1);

export function toJS(text: string, pattern: string = __json): string {
  return `${openingOf(pattern)}${text});\n`;
}

export function fromJS(text: string, pattern: string = __json): string {
  const start = text.indexOf('(', Math.max(0, text.indexOf(openingOf(pattern)))) + 1;

  return `${text.slice(start, text.lastIndexOf(')')).trimEnd()}\n`;
}

export const isWrappedData = (text: string): boolean => text.startsWith('__putout_processor_');
