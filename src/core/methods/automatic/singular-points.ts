import { holdsDeflection, type Plate, type Support } from '../../fem/plate.ts';
import { ANGLE_TOLERANCE, type Corner, cornersOf, cornerVertex } from '../../mesh/corners.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import { distanceToSide, type Point } from '../../mesh/outline.ts';
import { vertexOn } from '../hhj/forms.ts';

/** A vertex near which the solution is not smooth. The energy within a distance r of it falls as r^(2α). */
export interface SingularPoint {
  vertex: number;
  /** The least α, or a lower bound of it. */
  exponent: number;
  /** Whether the moments there are infinite, or so near to it that they have no value of any use. */
  roughMoments: boolean;
  /** Whether rings of straight cells fit around it; not so on a circle. */
  straight: boolean;
}

type Behaviour = Pick<SingularPoint, 'exponent' | 'roughMoments'>;

/** A narrower corner is hardly singular, and rings of its slivers would lose more to rounding than they gain. */
const NARROWEST = 0.35;

/** Powers closer than this are equal: their angles differ by less than rounding in the coordinates could explain. */
const SAME_POWER = ANGLE_TOLERANCE / 4;

const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < SAME_POWER;

/** A plate continues across such a side by reflection. */
const reflects = (support: Support): boolean => support === 'simply-supported' || support === 'sliding';

/** The powers r^μ of the harmonic functions that are odd or even across each side. */
function harmonicPowers(angle: number, first: Support, second: Support): number[] {
  const offset = holdsDeflection(first) === holdsDeflection(second) ? 1 : 0.5;
  return [0, 1, 2, 3].map((n) => ((n + offset) * Math.PI) / angle);
}

/** The angles above which α < 3/2, or a little less, from Williams, "Surface stress singularities resulting from various boundary conditions in angular corners of plates under bending". */
function roughAbove(first: Support, second: Support): number {
  if (first === second) return 0.56 * Math.PI;
  return reflects(first) || reflects(second) ? 0.28 * Math.PI : 0.25 * Math.PI;
}

/** Undefined where the solution is smooth, or nearly so. */
function behaviourAt({ angle, leaving, arriving }: Corner, { model, supports }: Plate): Behaviour | undefined {
  if (angle < NARROWEST) return undefined;
  const [first, second] = [supports[leaving], supports[arriving]];
  if (model === 'membrane' || (reflects(first) && reflects(second))) {
    const powers = harmonicPowers(angle, first, second);
    if (isWhole(powers[0])) return undefined;
    if (model === 'membrane') return { exponent: powers[0], roughMoments: false };
    // A plate has r^μ and r^(2 − μ), whichever is of finite energy; μ = 1 is a rigid tilt.
    const exponents = powers.map((μ) => Math.abs(μ - 1)).filter((α) => α >= SAME_POWER);
    const exponent = Math.min(...exponents, powers[0] + 1);
    return { exponent, roughMoments: exponent < 1.5 };
  }
  const isStraight = first === second && Math.abs(angle - Math.PI) < ANGLE_TOLERANCE;
  const isMirrored = (reflects(first) || reflects(second)) && Math.abs(angle - Math.PI / 2) < ANGLE_TOLERANCE;
  if (isStraight || isMirrored) return undefined;
  return { exponent: Math.min(1, (0.45 * Math.PI) / angle), roughMoments: angle > roughAbove(first, second) };
}

/** The sides that pass through a point. */
function sidesThrough({ outline }: Plate, point: Point): number[] {
  return outline.sides.flatMap((side, index) => (distanceToSide(side, point) < 1e-9 ? [index] : []));
}

export function isHeld(plate: Plate, point: Point): boolean {
  return (
    sidesThrough(plate, point).some((side) => holdsDeflection(plate.supports[side])) ||
    plate.pointSupports.some(([x, y]) => Math.hypot(x - point[0], y - point[1]) < 1e-9)
  );
}

/** The corners, point supports and point forces. Refinement keeps the numbers of their vertices. */
export function singularPoints(mesh: Mesh, plate: Plate, forces: readonly Point[]): SingularPoint[] {
  const points = new Map<number, SingularPoint>();
  for (const corner of cornersOf(plate.outline)) {
    const behaviour = behaviourAt(corner, plate);
    if (!behaviour) continue;
    const vertex = cornerVertex(mesh, corner);
    points.set(vertex, { vertex, ...behaviour, straight: true });
  }
  // A force gives a plate r² log r. It gives a membrane log r, whose energy is infinite: that is left to refinement.
  for (const point of plate.model === 'plate' ? [...plate.pointSupports, ...forces] : []) {
    const vertex = vertexOn(mesh, point);
    const sides = sidesThrough(plate, point);
    if (vertex === undefined || sides.some((side) => holdsDeflection(plate.supports[side]))) continue;
    const exponent = Math.min(1, points.get(vertex)?.exponent ?? 1);
    const straight = sides.every((side) => plate.outline.sides[side].kind === 'line');
    points.set(vertex, { vertex, exponent, roughMoments: true, straight });
  }
  return [...points.values()];
}
