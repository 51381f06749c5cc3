import { testSampleProperties } from '../../test/sample-properties.js';

testSampleProperties({ seed: 2, runs: 60 });
