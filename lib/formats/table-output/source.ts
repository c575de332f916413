import { toElementary } from '../../../symbolic/expression/elementary.js';
import { interpret } from '../../../symbolic/expression/interpret.js';
import {
  build,
  ELEMENTARY_FUNCTIONS,
  type Expression,
} from '../../../symbolic/expression/syntax.js';
import { freeVariables } from '../../../symbolic/expression/variables.js';
import { toComment } from '../escape.js';
import type { Language } from './languages.js';
import { nearestDouble } from './nearest-double.js';
import { entryExpression, type OutputTable } from './table.js';

/** How tightly a piece of code holds together. A leading minus binds like a sum. */
const [SUM, PRODUCT, POWER, ATOM] = [0, 1, 2, 3];

interface Code {
  readonly text: string;
  readonly binding: number;
}

function operand({ text, binding }: Code, least: number): string {
  return binding >= least ? text : `(${text})`;
}

/** The shortest decimal that reads back as the same double, with a point so that it is no integer. */
function doubleLiteral(constant: Expression, language: Language): Code {
  const value = nearestDouble(constant);
  const decimal = String(value).replace(/^-?\d+(?=e|$)/, '$&.0');
  return { text: language.literal(decimal), binding: value < 0 ? SUM : ATOM };
}

function formula(entry: Expression, names: ReadonlyMap<string, string>, language: Language): Code {
  const power = (base: Code, exponent: Code): Code => ({
    text: language.power(operand(base, ATOM), operand(exponent, ATOM)),
    binding: POWER,
  });
  const product = (a: Code, operator: string, b: Code): Code => ({
    text: `${operand(a, PRODUCT)}${operator}${operand(b, POWER)}`,
    binding: PRODUCT,
  });
  return interpret<Code>(entry, {
    number: (value) => doubleLiteral(build.number(value), language),
    pi: () => doubleLiteral({ kind: 'pi' }, language),
    variable: (name) => ({ text: names.get(name) ?? name, binding: ATOM }),
    add: (a, b) => ({
      text: b.text.startsWith('-') ? `${a.text} - ${b.text.slice(1)}` : `${a.text} + ${b.text}`,
      binding: SUM,
    }),
    mul: (a, b) => product(a, '*', b),
    div: (a, b) => product(a, '/', b),
    neg: (a) => ({ text: `-${operand(a, PRODUCT)}`, binding: SUM }),
    integerPower: (base, exponent) =>
      power(base, { text: String(exponent), binding: exponent < 0 ? SUM : ATOM }),
    power,
    call: (name, args) => ({
      text: language.call(name, args.map(({ text }) => text).join(', ')),
      binding: ATOM,
    }),
  });
}

/** Keywords of any of the languages, and the names that the generated code itself uses. */
const RESERVED = new Set([
  ...ELEMENTARY_FUNCTIONS,
  ...`and arguments as assert async auto await baremodule begin bool break case catch char class
    classdef const continue debugger def default del delete do double elif else elseif end enum eval
    except export extends extern fabs false finally float for from function global goto hcat if
    implements import in inline instanceof int interface is lambda let local long macro math module
    new none nonlocal not null or otherwise package parfor pass persistent pow private protected
    public quote raise real64 register restrict return short signed sizeof spmd static struct super
    switch table this throw true try typedef typeof union unsigned until using var void volatile
    while with yield`.split(/\s+/),
]);

/** A name that matches none of `refused` and, whatever its letter case, is not among `taken`. */
function claimIdentifier(
  wish: string,
  taken: Set<string>,
  ...refused: (RegExp | undefined)[]
): string {
  const plain = wish.replace(/\W+/g, '_').replace(/^_+|_+$/g, '');
  const stem = (/^[a-z]/i.test(plain) ? plain : `v${plain}`).slice(0, 48);
  // A pattern for a family of macros would also match the name with a suffix.
  const free = refused.some((pattern) => pattern?.test(stem)) ? `v${stem}` : stem;
  let name = free;
  // Fortran allows 63 characters, so only the first few twins are told apart by underscores.
  for (let twin = 1; taken.has(name.toLowerCase()); twin++) {
    name = twin <= 8 ? `${name}_` : `${free}_${twin}`;
  }
  taken.add(name.toLowerCase());
  return name;
}

/** Alphabetical, except that numbers count by their value: x2 comes before x10. */
function inNaturalOrder(names: Iterable<string>): string[] {
  const key = (name: string): string => name.replace(/\d+/g, (digits) => digits.padStart(20, '0'));
  return [...names].sort().sort((a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b)));
}

/** A constant array of nearest doubles or, if entries hold variables, a function of those. */
export function renderSource(table: OutputTable, language: Language): string {
  const entries = table.rows.map((row) => row.map((entry) => toElementary(entryExpression(entry))));
  const variables = new Set(entries.flat().flatMap((entry) => [...freeVariables(entry)]));
  const taken = new Set(RESERVED);
  const name = claimIdentifier(
    table.name ?? 'entries',
    taken,
    language.reserved,
    variables.size > 0 ? language.functions : undefined,
  );
  const names = new Map(
    inNaturalOrder(variables).map((wish) => [
      wish,
      claimIdentifier(wish, taken, language.reserved),
    ]),
  );
  const write = (entry: Expression): Code =>
    [...freeVariables(entry)].length === 0
      ? doubleLiteral(entry, language)
      : formula(entry, names, language);
  const rows = entries.map((row) => row.map((entry) => write(entry).text));
  const notes = [table.title, table.header && `Columns: ${table.header.join(', ')}`];
  return [
    ...notes.flatMap((note) => (note ? [toComment(note, language.commentMarker)] : [])),
    ...language.declare({ name, parameters: [...names.values()], rows }),
  ].join('\n');
}
