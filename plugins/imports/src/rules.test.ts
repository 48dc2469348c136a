import {testExamples} from '@coppice/testing';
import {describe} from 'vitest';
import {rules} from './index.ts';

describe.each(Object.entries(rules))('%s', (_name, rule) => testExamples(rule));
