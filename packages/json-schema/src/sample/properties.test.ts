import { testSampleProperties } from '../../test/sample-properties.js';

testSampleProperties({ seed: 1, runs: 8 });
