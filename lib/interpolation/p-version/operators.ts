import type { Operator } from '../operator.js';
import { dubiner } from './dubiner.js';
import { elementByElement } from './element-by-element.js';
import { hp } from './hp.js';
import { chebyshev, equispaced, gauss, lobatto } from './interpolants.js';
import { lifting } from './lifting.js';
import {
  babuskaSzabo,
  chebyshevSeries,
  commuting,
  legendre,
  valleePoussin,
  valleePoussinProjection,
} from './series.js';

export const P_VERSION_OPERATORS: readonly Operator[] = [
  equispaced,
  chebyshev,
  gauss,
  lobatto,
  legendre,
  chebyshevSeries,
  babuskaSzabo,
  valleePoussin,
  valleePoussinProjection,
  commuting,
  dubiner,
  lifting,
  elementByElement,
  hp,
];
