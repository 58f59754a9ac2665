import { symbol, symbolCircle, symbolSquare, symbolTriangle, type SymbolType } from 'd3-shape';
import type { Multiplier } from '../../../worker/client.ts';

const markOf = (type: SymbolType): string => symbol(type, 64)() ?? '';

/** Each multiplier's colour and shape, in the plot and in the table. */
export const LOOKS: Record<Multiplier, { colour: string; mark: string }> = {
  schoolbook: { colour: 'var(--second)', mark: markOf(symbolSquare) },
  fast: { colour: 'var(--result)', mark: markOf(symbolCircle) },
  bigint: { colour: 'var(--first)', mark: markOf(symbolTriangle) },
};
