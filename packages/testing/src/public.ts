// What `coppice/test` gives.
export {applyRecipe, applyRule, applyScanner} from '@coppice/service/examples';
export type {Applied, AppliedRecipe, ApplyOptions, Files, Scanned} from '@coppice/service/examples';
export type {Assertions} from './assertions.ts';
export {createTest, createTest as default, type PluginAssertions, type TestOptions} from './create-test.ts';
export {testExamples} from './examples.ts';
