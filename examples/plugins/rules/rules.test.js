import {testExamples} from 'coppice/test';
import * as keepCause from './keep-cause.js';
import * as preferSlice from './prefer-slice.js';
import * as useYamlExtension from './use-yaml-extension.js';

testExamples(keepCause);
testExamples(preferSlice);
testExamples(useYamlExtension);
