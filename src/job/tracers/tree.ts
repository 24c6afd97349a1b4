/** The floor beneath the tracers. It watches nothing, so it works anywhere, and every tracked file counts as used. */
import type { Tracer } from './tracer.ts';

export const tree: Tracer = {
  start: () => Promise.resolve(0),
  stop: () => Promise.resolve({ complete: true, blind: true }),
};
