import { RationalFunction } from '../../algebra/polynomials/rational-function.js';

/**
 * An exact value: a rational function of variables and atoms. An atom is a symbol that stands for
 * something else, such as π, n! or 3^d, so two values are equal if their normal forms are.
 */
export type Value = RationalFunction;

/**
 * The arguments are: (base, degree) of a root, (base, exponent) of a power, (y, x) of atan2,
 * (body, lower, upper) of a sum, product or realroot, (n, the variable `a[]`) of a[n], none of π,
 * (u, a, b) of if(u > 0, a, b) and if(u = 0, a, b), m - n of kronecker(m, n), and one of the others.
 */
export interface Atom {
  readonly kind:
    | 'pi'
    | 'root'
    | 'power'
    | 'factorial'
    | 'exp'
    | 'log'
    | 'sin'
    | 'cos'
    | 'atan'
    | 'atan2'
    | 'asin'
    | 'abs'
    | 'sign'
    | 'kronecker'
    | 'ifPositive'
    | 'ifZero'
    | 'floor'
    | 'indexed'
    | 'realroot'
    | 'sum'
    | 'product';
  readonly args: readonly Value[];
  /** The variable of the body. */
  readonly index?: string;
}

/** symbol^degree = value. */
export interface Relation {
  readonly degree: number;
  readonly value: Value;
}

export interface AtomEntry extends Atom {
  /** Its name in values. It begins with `@`, which no user's variable can. */
  readonly symbol: string;
  readonly value: Value;
  /** The variables that it depends on, also through other atoms. */
  readonly variables: ReadonlySet<string>;
  readonly relation?: Relation;
}

/** The atoms of one computation. An atom's arguments hold only earlier atoms. */
export class AtomTable {
  private readonly byKey = new Map<string, AtomEntry>();
  private readonly bySymbol = new Map<string, AtomEntry>();

  /** For exp and for angles: into how many parts each monomial has been cut. See units.ts. */
  readonly divisions = new Map<string, bigint>();

  intern(atom: Atom, relation?: Relation | ((atom: Value) => Relation)): Value {
    const key = `${atom.kind} ${atom.index} ${atom.args.join(';')}`;
    let entry = this.byKey.get(key);
    if (!entry) {
      const symbol = `@${this.byKey.size}`;
      const variables = new Set(atom.args.flatMap((arg) => this.variablesOf(arg)));
      if (atom.index !== undefined) variables.delete(atom.index);
      const value = RationalFunction.variable(symbol);
      entry = {
        ...atom,
        symbol,
        value,
        variables,
        relation: typeof relation === 'function' ? relation(value) : relation,
      };
      this.byKey.set(key, entry);
      this.bySymbol.set(symbol, entry);
    }
    return entry.value;
  }

  /** From now on, normal forms write `atom` as `value`, which must be equal and hold newer atoms. */
  replace(atom: Value, value: Value): void {
    Object.assign(this.single(atom) as AtomEntry, { relation: { degree: 1, value } });
  }

  get(symbol: string): AtomEntry | undefined {
    return this.bySymbol.get(symbol);
  }

  ofKind(kind: Atom['kind']): AtomEntry[] {
    return [...this.bySymbol.values()].filter((entry) => entry.kind === kind);
  }

  /** The atoms that stand in `value` itself, oldest first. */
  in(value: { readonly variables: readonly string[] }): AtomEntry[] {
    const found: AtomEntry[] = [];
    for (const symbol of value.variables) {
      const entry = this.bySymbol.get(symbol);
      if (entry) found.push(entry);
    }
    return found;
  }

  /** The atoms in `value` and, at any depth, in their arguments. */
  within(value: Value): AtomEntry[] {
    const found = new Set(this.in(value));
    for (const atom of found) {
      for (const inner of atom.args.flatMap((arg) => this.in(arg))) found.add(inner);
    }
    return [...found];
  }

  /** The atom that `value` is, if it is just that. */
  single(value: Value): AtomEntry | undefined {
    const [atom] = this.in(value) as (AtomEntry | undefined)[];
    return atom?.value.equals(value) ? atom : undefined;
  }

  variablesOf(value: { readonly variables: readonly string[] }): string[] {
    const names = value.variables.flatMap((symbol) => [
      ...(this.bySymbol.get(symbol)?.variables ?? [symbol]),
    ]);
    return [...new Set(names)];
  }

  dependsOn(value: { readonly variables: readonly string[] }, names: readonly string[]): boolean {
    return this.variablesOf(value).some((name) => names.includes(name));
  }

  isConstant(value: Value): boolean {
    return this.variablesOf(value).length === 0;
  }
}
