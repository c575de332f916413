/** Upper bounds from formulas, in floats, to show beside an enclosure. No certificate uses them. */
import { toDouble } from '../numeric/handover.js';
import { I } from '../numeric/interval.js';
import { BisectionMesh } from './proof/max/bisection.js';
import { closedFormBound } from './proof/max/shape.js';
import type { Norm, NormalTriangle } from './proof/triangle.js';

export interface FormulaBound {
  readonly name: string;
  readonly value: number;
  readonly remark?: string;
}

/** Galindo's (2.3) and (3.13), for C^L of the unit right isosceles triangle. */
export const RIGHT_ISOSCELES_BOUNDS = { analytic: 1.3712, computed: 0.41596 } as const;

/** Kikuchi and Liu's bound of C₁ for the same triangle. */
const RIGHT_ISOSCELES_H1 = 0.493;

interface Measures {
  /** The squares of the two shorter edges; the longest is 1. */
  readonly short: number;
  readonly medium: number;
  /** Twice the area. */
  readonly height: number;
  /** The dot product of the shorter edges, which meet at the largest angle θ. */
  readonly product: number;
  /** h²·v₊/2: the squared norm of the map from the unit right isosceles triangle. */
  readonly stretch: number;
}

function measure({ apex }: NormalTriangle): Measures {
  const [a, b] = apex.map((value) => toDouble(value));
  const [short, medium, product] = [a * a + b * b, (1 - a) ** 2 + b * b, b * b - a * (1 - a)];
  const stretch = (short + medium + Math.hypot(medium - short, 2 * product)) / 2;
  return { short, medium, height: b, product, stretch };
}

/** The factor of Galindo's (2.4), from C^L of the unit right isosceles triangle to the normal one's. */
export function affineFactor(triangle: NormalTriangle): number {
  const { stretch, height } = measure(triangle);
  return stretch / Math.sqrt(height);
}

/**
 * The bounds in chapters 1 and 2 of Galindo, "Maximum norm error estimation for the finite element
 * solution to partial differential equations", that apply to the constant in this norm.
 */
export function formulaBounds(triangle: NormalTriangle, norm: Norm): FormulaBound[] {
  const { short, medium, height, product, stretch } = measure(triangle);
  const size = I.midpoint(triangle.size);
  const circumradiusSquared = (short * medium) / (4 * height * height);
  if (norm === 'l2') {
    const cosine = Math.abs(product) / Math.sqrt(short * medium);
    const value = (size * size * medium * Math.sqrt(1 + cosine)) / Math.PI;
    return [{ name: 'Kikuchi-Liu', value, remark: 'as Galindo quotes it, with h^2 for h' }];
  }
  if (norm === 'h1') {
    const areaTerm = ((height * height) / 20) * (1 + 1 / short + 1 / medium);
    const kobayashi = Math.sqrt(circumradiusSquared - (1 + short + medium) / 30 - areaTerm);
    return [
      { name: 'Kikuchi-Liu', value: (size * RIGHT_ISOSCELES_H1 * stretch ** 1.5) / height },
      { name: 'Kobayashi', value: size * kobayashi },
    ];
  }
  const factor = size * affineFactor(triangle);
  // R² − d² is the squared radius of the smallest disc that holds the triangle.
  const discSquared = product > 0 ? circumradiusSquared : 1 / 4;
  return [
    { name: 'Galindo (2.3), (2.4)', value: factor * RIGHT_ISOSCELES_BOUNDS.analytic },
    { name: 'Galindo (2.5)', value: factor * RIGHT_ISOSCELES_BOUNDS.computed },
    {
      name: 'corner tensors',
      value: size * closedFormBound(new BisectionMesh(triangle.apex).root.shape),
    },
    {
      name: 'Waldron',
      value: (size * size * discSquared) / 2,
      remark: 'another constant: against max |D^2 u|',
    },
  ];
}
