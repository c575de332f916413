import fs from 'node:fs';
import path from 'node:path';
import { Command } from 'commander';
import ts from 'typescript';
import { COMMAND_NAMES, loadCommand } from '../../lib/cli/registry.js';
import { PROJECT_ROOT } from '../support/environment.js';

/** One promise a line. Lines are only ever added. */
export const PROMISES_FILE = path.join(PROJECT_ROOT, 'test/fixtures/public-api.txt');

const DEEPEST_FIELD = 3;

export function promisedLines() {
  return fs.readFileSync(PROMISES_FILE, 'utf8').trimEnd().split('\n');
}

/** Each export, parameter and field that the compiled declarations show, as `f(2).option: type`. */
function libraryShape() {
  const entry = path.join(PROJECT_ROOT, 'dist/lib/index.d.ts');
  const program = ts.createProgram([entry], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    types: [],
  });
  const checker = program.getTypeChecker();
  const lines = new Set<string>();
  const isOurs = (symbol) =>
    symbol?.declarations?.some(
      (node) =>
        node.getSourceFile().fileName.includes('/dist/') &&
        !node.getSourceFile().fileName.includes('/fraction.js/'),
    );
  const isHidden = (symbol) =>
    symbol.declarations?.some(
      (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier,
    );
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(entry)),
  );
  const names = new Map(exported.map((symbol) => [resolve(symbol), symbol.name]));

  // A type that is exported later stays spelt out where it is used, so that the old lines hold.
  const promised = promisedLines();
  const isSpeltOut = (name: string) => !promised.some((line) => line.endsWith(`: ${name}`));

  const membersOf = (type) => (type.isUnion() ? type.types : [type]);
  const namedTypes = [...names]
    .filter(([symbol, name]) => symbol.flags & ts.SymbolFlags.Type && !isSpeltOut(name))
    .map(([symbol, name]) => ({ name, type: checker.getDeclaredTypeOfSymbol(symbol) }))
    .concat({ name: 'boolean', type: checker.getBooleanType() })
    .sort((a, b) => membersOf(b.type).length - membersOf(a.type).length);

  /** The compiler flattens unions, so the exported ones are found again by their members. */
  function describeUnion(label: string, union, depth: number) {
    const rest = new Set(union.types);
    for (const { name, type } of namedTypes) {
      const members = membersOf(type);
      const isPart = members.every((member) => union.types.includes(member));
      if (name === label || !isPart || !members.some((member) => rest.has(member))) continue;
      lines.add(`${label}: ${name}`);
      members.forEach((member) => rest.delete(member));
    }
    rest.forEach((member) => describe(label, member, depth));
  }

  function describe(label: string, type, depth: number) {
    // Options that extend an exported type keep the promise of that type.
    for (const base of /\(\d\)$/.test(label) ? (type.getBaseTypes() ?? []) : []) {
      const named = namedTypes.find((candidate) => candidate.type === base);
      if (named) lines.add(`${label}: ${named.name}`);
    }
    // An exported type has lines of its own.
    const name = namedTypes.find((named) => named.type === type)?.name;
    if (name && name !== label) return void lines.add(`${label}: ${name}`);
    if (type.flags & ts.TypeFlags.Undefined) return;
    if (type.aliasSymbol?.name === 'Completed' && depth > 0) {
      // The options of that name, with names on offer in an editor.
      const [own] = type.aliasTypeArguments;
      for (const part of own.isUnionOrIntersection() ? own.types : [own]) {
        const name = (part.aliasSymbol ?? part.symbol)?.name;
        describe(label, namedTypes.find((named) => named.name === name)?.type ?? part, depth);
      }
      return;
    }
    if (type.isUnion()) return describeUnion(label, type, depth);
    if (type.isIntersection()) return type.types.forEach((part) => describe(label, part, depth));
    if (checker.isArrayType(type) || checker.isTupleType(type) || type.symbol?.name === 'Promise') {
      const mark = type.symbol?.name === 'Promise' ? '.await' : '[]';
      return checker
        .getTypeArguments(type)
        .forEach((inner) => describe(label + mark, inner, depth));
    }
    if (
      !(type.flags & ts.TypeFlags.Object) ||
      (type.symbol && !isOurs(type.symbol) && !type.symbol.name.startsWith('__'))
    ) {
      return void lines.add(
        `${label}: ${type.symbol && type.flags & ts.TypeFlags.Object ? type.symbol.name : checker.typeToString(type)}`,
      );
    }
    if (depth > DEEPEST_FIELD) return void lines.add(label);
    for (const signature of type.getCallSignatures()) {
      signature.parameters.forEach((parameter, index) =>
        describe(`${label}(${index + 1})`, checker.getTypeOfSymbol(parameter), depth + 1),
      );
      describe(`${label}()`, signature.getReturnType(), depth + 1);
    }
    for (const { keyType, type: value } of checker.getIndexInfosOfType(type)) {
      describe(`${label}[${checker.typeToString(keyType)}]`, value, depth + 1);
    }
    for (const field of type
      .getProperties()
      .filter(
        (symbol) =>
          symbol.name !== 'prototype' &&
          !isHidden(symbol) &&
          (isOurs(symbol) || !symbol.declarations),
      )) {
      describe(`${label}.${field.name}`, checker.getTypeOfSymbol(field), depth + 1);
    }
  }

  for (const [symbol, name] of names) {
    lines.add(name);
    if (symbol.flags & ts.SymbolFlags.Value) describe(name, checker.getTypeOfSymbol(symbol), 0);
    if (symbol.flags & ts.SymbolFlags.Type)
      describe(name, checker.getDeclaredTypeOfSymbol(symbol), 0);
  }
  return [...lines];
}

async function commandShape() {
  const lines = [];
  for (const name of COMMAND_NAMES) {
    const definition = await loadCommand(name);
    const command = new Command();
    definition.declare?.(command);
    const formats = (definition.formats ?? ['text', 'json']).map((format) => `--format ${format}`);
    lines.push(
      ...[...formats, ...command.options.map(({ long }) => long)].map(
        (flag) => `exactfem ${name} ${flag}`,
      ),
    );
  }
  return lines;
}

export async function publicShape() {
  return [...libraryShape(), ...(await commandShape())].sort();
}
