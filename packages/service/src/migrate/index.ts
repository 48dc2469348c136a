export * from './migrate.ts';
export {reportsOfMigration} from './reports.ts';
export * from './staging.ts';
