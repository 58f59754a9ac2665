/** Everything here runs both in Node and, bundled, in a page. */
import { measureKernels } from './kernels.ts';
import { measureScaling } from './scaling.ts';
import { measureSizes } from './sizes.ts';
import { measureTargets } from './targets.ts';

export const MEASURES = {
  targets: { title: 'Text to text', measure: measureTargets },
  sizes: { title: 'The worst size against BigInt', measure: measureSizes },
  kernels: { title: 'WebAssembly SIMD against plain JavaScript', measure: measureKernels },
  scaling: { title: 'The cost of ten times the digits', measure: measureScaling },
};
