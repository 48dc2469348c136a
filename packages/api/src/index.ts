import {template} from '@coppice/pattern';
import {generate, traverseWithBabel as traverse, types} from '@coppice/syntax';
import {codeframe} from './codeframe.ts';
import * as operators from './operator.ts';
import {parse, print} from './syntax.ts';
import {findPlaces, findPlacesAsync, putout, putoutAsync, transform, transformAsync} from './transform.ts';

export {
  defineDeclarator,
  defineFinder,
  defineIncluder,
  defineReplacer,
  defineScanner,
  defineTraverser,
} from '@coppice/engine';
export type {Example, Rule, RuleMeta, RuleOptions, RuleState, RuleVisitor} from '@coppice/engine';
export type {Vars, VarsOf} from '@coppice/pattern';
export type {File, Node, NodePath} from '@coppice/syntax';
export type {Options, Place, PluginEntry, Result} from './options.ts';

// A plain object, so that a test can stub a member.
const operator = {...operators};

export {
  codeframe,
  findPlaces,
  findPlacesAsync,
  generate,
  operator,
  parse,
  print,
  putout,
  putoutAsync,
  template,
  transform,
  transformAsync,
  traverse,
  types,
};

const callable = Object.assign(putout, {
  codeframe,
  findPlaces,
  findPlacesAsync,
  generate,
  operator,
  parse,
  print,
  putoutAsync,
  template,
  transform,
  transformAsync,
  traverse,
  types,
});

export default callable;
