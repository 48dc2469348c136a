import {testExamples} from '@coppice/testing';
import {rules} from './index.ts';

for (const rule of Object.values(rules)) testExamples(rule);
