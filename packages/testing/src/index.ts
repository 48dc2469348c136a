export * from '@coppice/service/examples';
export * from './examples.ts';
export * from './behaviour.ts';
