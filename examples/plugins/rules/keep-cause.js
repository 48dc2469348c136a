// A traverser: it looks around before it decides.
import {defineTraverser, template, types} from 'coppice';

export const {meta, report, traverse, fix} = defineTraverser({
  meta: {
    description: 'Pass a caught error on as the `cause`',
    why: 'Without it, the stack of the first error is lost.',
    fix: {safety: 'unsafe', reason: 'The new error gains a property.'},
    examples: [
      {
        before: `try { load(); } catch (error) { throw new Error('No data'); }`,
        after: `try { load(); } catch (error) { throw new Error('No data', {cause: error}); }`,
      },
      {valid: `throw new Error('No data');`},
    ],
  },
  report: ({caught}) => `Pass '${caught}' on as the cause`,
  traverse: ({push}) => ({
    'throw new Error(__a)'(path) {
      const clause = path.findParent((parent) => parent.isCatchClause() || parent.isFunction());

      if (types.isIdentifier(clause?.node.param)) push({path, caught: clause.node.param.name});
    },
  }),
  fix({path, caught}) {
    path.node.argument.arguments.push(template.ast(`({cause: ${caught}})`));
  },
});
