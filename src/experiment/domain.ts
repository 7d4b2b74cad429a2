import * as z from 'zod';
import { InputError } from '../core/errors.ts';
import { type Geometry, lShape, rectangle, ring, slit } from '../core/mesh/shapes.ts';
import { LIMITS } from './limits.ts';
import { magnitude } from './values.ts';

export const domainSchema = z.discriminatedUnion('shape', [
  z.strictObject({ shape: z.literal('square') }),
  z.strictObject({ shape: z.literal('rectangle'), width: magnitude, height: magnitude }),
  z.strictObject({ shape: z.literal('l-shape') }),
  z.strictObject({ shape: z.literal('slit') }),
  z.strictObject({ shape: z.literal('ring') }),
]);

export type Domain = z.output<typeof domainSchema>;

export function geometryOf(domain: Domain): Geometry {
  switch (domain.shape) {
    case 'square':
      return rectangle(1, 1);
    case 'rectangle':
      if (Math.max(domain.width / domain.height, domain.height / domain.width) > LIMITS.aspect) {
        throw new InputError(`A rectangle may be at most ${LIMITS.aspect} times as long as it is wide.`, {
          key: 'domain',
        });
      }
      return rectangle(domain.width, domain.height);
    case 'l-shape':
      return lShape();
    case 'slit':
      return slit();
    case 'ring':
      return ring();
  }
}
