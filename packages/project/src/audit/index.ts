export {auditReferences} from './audit.ts';
export type * from './model.ts';
