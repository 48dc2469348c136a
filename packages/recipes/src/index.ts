export {OverLimit, type ParseGuard} from '@coppice/modules';
export {ManifestError} from './esm/manifests.ts';
export * from './esm/plan.ts';
export * from './esm/summary.ts';
export * from './plan.ts';
export {describeAdvice} from './summary.ts';
export {plainValuesIn} from './settings/file.ts';
