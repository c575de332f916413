// Checks of the arguments that plain JavaScript passes, where no compiler has looked at them.
import { InputError } from '../../symbolic/base/errors.js';
import { nearestName } from '../../symbolic/base/names.js';

/** Where a value stands: the function, then the argument or option, such as `shard.index`. */
export type Path = readonly [caller: string, name: string];

export interface Check {
  /** Completes "must be ...". */
  readonly what: string;
  /** Looks at the value itself, and not inside it. */
  accepts(value: unknown): boolean;
  /** Looks inside an accepted value. Returns it, or a copy in the form that the library expects. */
  readonly read?: (value: never, path: Path) => unknown;
  readonly isRequired?: boolean;
}

type Fields = Readonly<Record<string, Check>>;
type Keys<T> = T extends readonly unknown[] | string ? never : keyof T;
type Field<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;
type Item<T> = T extends readonly (infer Entry)[] ? Entry : never;

/** A check that names every key of each options object within T. */
export interface CheckOf<T> extends Check {
  readonly keys?: { readonly [Key in Keys<NonNullable<T>>]: CheckOf<Field<T, Key>> };
  readonly item?: CheckOf<Item<T>>;
  readonly choices?: readonly CheckOf<T>[];
}

export function isObject(value: unknown): value is Record<string, unknown> {
  const isOther = isList(value) || value instanceof Promise || value instanceof Map;
  return typeof value === 'object' && value !== null && !isOther;
}

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

function describe(value: unknown): string {
  if (typeof value === 'string') return `the text ${JSON.stringify(value.slice(0, 40))}`;
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `the BigInt ${value}`;
  if (value instanceof Promise) return 'a promise that still needs await';
  if (isList(value)) return 'a list';
  return typeof value === 'object' && value ? 'another kind of object' : String(value);
}

export function apply(check: Check, value: unknown, path: Path): unknown {
  if (check.accepts(value)) return check.read ? check.read(value as never, path) : value;
  const [caller, name] = path;
  if (value === undefined) throw new InputError('usage', `${caller} needs ${name}: ${check.what}`);
  const message = `in ${caller}, ${name} must be ${check.what}, not ${describe(value)}`;
  throw new InputError('wrong-type', message);
}

export function required<Own extends Check>(check: Own): Own {
  return { ...check, isRequired: true };
}

export function either<Choices extends Check[]>(...choices: Choices): Check & { choices: Choices } {
  const choose = (value: unknown): Check | undefined => choices.find((one) => one.accepts(value));
  return {
    choices,
    what: choices.map(({ what }) => what).join(' or '),
    accepts: (value) => choose(value) !== undefined,
    read: (value, path) => apply(choose(value) as Check, value, path),
  };
}

/** An array, or a typed array, which becomes an array. */
export function list<Entry extends Check>(item: Entry): Check & { item: Entry } {
  return {
    item,
    what: 'a list',
    accepts: isList,
    read: (values: ArrayLike<unknown>, [caller, name]) =>
      Array.from(values, (value, index) => apply(item, value, [caller, `${name}[${index}]`])),
  };
}

/** The checked values of the keys that are set. Like `undefined`, `null` sets none. */
function readFields(
  keys: Fields,
  object: Record<string, unknown>,
  path: Path,
): [string, unknown][] {
  const [caller, name] = path;
  const prefix = name.startsWith('argument ') && !name.includes('[') ? '' : `${name}.`;
  return Object.entries(keys).flatMap(([key, check]): [string, unknown][] => {
    const value = object[key] ?? undefined;
    if (value === undefined && !check.isRequired) return [];
    return [[key, apply(check, value, [caller, prefix + key])]];
  });
}

/**
 * An object of options, in which an unknown key is a mistake.
 *
 * @param spare Keys that mean nothing here, but come along when a result or the options of a
 *   sibling function are passed on. They are separated by blanks.
 */
export function options<Own extends Fields>(keys: Own, spare = ''): Check & { keys: Own } {
  const names = Object.keys(keys);
  const known = new Set([...names, ...spare.split(' ')]);
  function read(object: Record<string, unknown> | undefined, path: Path): object {
    const given = object ?? {};
    // An instance of the caller's class has state of its own, which its methods need.
    const isPlain = (given.constructor?.name ?? 'Object') === 'Object';
    const stranger = Object.keys(given).find((key) => !known.has(key) && given[key] !== undefined);
    if (stranger !== undefined && isPlain) {
      const nearest = nearestName(stranger, names);
      const hint = nearest ? `Did you mean "${nearest}"?` : `Choose from: ${names.join(', ')}.`;
      const message = `in ${path[0]}, ${path[1]} has the unknown key "${stranger}". ${hint}`;
      throw new InputError('unknown-option', message);
    }
    return Object.fromEntries(
      readFields(keys, given, path).map(([key, value]) => [
        key,
        typeof value === 'function' ? value.bind(given) : value,
      ]),
    );
  }
  const accepts = (value: unknown): boolean => value === undefined || isObject(value);
  return { keys, what: 'an object of options', accepts, read };
}

/** Data that the library made, or could have. It is known by these keys, and may have others. */
export function result(what: string, keys: Fields): Check {
  const needed = Object.entries(keys).filter(([, check]) => check.isRequired);
  return {
    what,
    accepts: (value) => isObject(value) && needed.every(([key]) => value[key] !== undefined),
    read(object: Record<string, unknown>, path) {
      const changed = readFields(keys, object, path).filter(
        ([key, value]) => value !== object[key],
      );
      return changed.length > 0 ? { ...object, ...Object.fromEntries(changed) } : object;
    },
  };
}

/** An object with keys of the caller's choice. */
export function dictionary(entry: Check): Check {
  const keysOf = (object: object): Fields =>
    Object.fromEntries(Object.keys(object).map((key) => [key, entry]));
  return {
    what: 'an object',
    accepts: isObject,
    read: (object: Record<string, unknown>, path) =>
      Object.fromEntries(readFields(keysOf(object), object, path)),
  };
}
