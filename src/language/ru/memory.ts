import type { Catalogue } from '../catalogue.ts';

export const memory: Catalogue['memory'] = {};
