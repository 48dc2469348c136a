// Plans, undo and recovery.
export * from './apply.ts';
export * from './describe-undo.ts';
export * from './diff-host.ts';
export * from './trial.ts';
export * from './undo.ts';
export {checkPlan, checkSteps} from './check-plan.ts';
export {recover} from './recover.ts';
export {describeProblem} from './roll-back.ts';
export {type ApplyOptions, PlanError, refuseUnlessPossible} from './transaction.ts';
