export {
  compare,
  compareAll,
  compareAny,
  contains,
  findVarsWays,
  getTemplateValues,
  getValues,
  isTemplate,
  parseTemplate,
  setValues,
  traverse,
  traverse as superTraverse,
} from '@coppice/pattern';
export {
  insertAfter,
  insertBefore,
  remove,
  replaceWith,
  replaceWithMultiple,
  toStatement as toExpression,
} from '@coppice/syntax';
export {
  __css,
  __css_name,
  __docker,
  __docker_name,
  __filesystem,
  __filesystem_name,
  __ignore,
  __ignore_name,
  __json,
  __json_name,
  __markdown,
  __markdown_name,
  __sql,
  __sql_name,
  __toml,
  __toml_name,
  __wasm,
  __wasm_name,
  __yaml,
  __yaml_name,
  fromJS,
  toJS,
} from '@coppice/syntax/text';
export * from './add-args.ts';
export * from './binding.ts';
export * from './compute.ts';
export * from './css-to-js.ts';
export * from './declare.ts';
export * from './imports.ts';
export * from './js-to-css.ts';
export * from './jsx.ts';
export * from './keywords.ts';
export * from './literal.ts';
export * from './module.ts';
export * from './parens.ts';
export * from './properties.ts';
export * from './regexp.ts';
export * from './type-checker.ts';
export * from './wrapped-text.ts';
export * from './rename.ts';
