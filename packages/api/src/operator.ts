export * from '@coppice/filesystem/operators';
export * from '@coppice/operator-analysis';
export * from '@coppice/operator-ast';
