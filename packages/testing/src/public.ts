// What `coppice/test` gives.
export {applyRule, type Applied, type ApplyOptions} from './apply-rule.ts';
export * from './apply-scanner.ts';
export type {Assertions} from './assertions.ts';
export {createTest, createTest as default, type PluginAssertions, type TestOptions} from './create-test.ts';
export {testExamples} from './examples.ts';
