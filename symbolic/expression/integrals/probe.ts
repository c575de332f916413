import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import type { AtomEntry, Value } from '../exact/atoms.js';
import type { Session } from '../exact/session.js';

export type Integrand = (x: Value) => Value;

/** An integrand at a symbolic point x. It only guides the choice of a method, and has no conditions. */
export interface Probe {
  readonly x: string;
  readonly value: Value;
  /** The atoms that depend on x, at any depth. */
  readonly moving: readonly AtomEntry[];
}

export function probeOf(session: Session, valueAt: Integrand): Probe {
  const x = session.freshVariable('real');
  const { result: value } = session.collect(() =>
    session.assuming(() => valueAt(RationalFunction.variable(x))),
  );
  return {
    x,
    value,
    moving: session.atoms.within(value).filter(({ variables }) => variables.has(x)),
  };
}

/** An integral over a bounded interval. */
export interface Interval {
  readonly from: Value;
  readonly to: Value;
  readonly valueAt: Integrand;
  readonly probe: Probe;
}
