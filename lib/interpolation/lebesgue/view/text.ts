import { alignColumns } from '../../../formats/columns.js';
import type { LebesgueConstant } from '../lebesgue.js';

export function describeLebesgue(constant: LebesgueConstant, name: string): string {
  const { interval, degree, lower, upper, at } = constant;
  const domain = interval ? `[${interval.join(', ')}]` : 'the unit triangle';
  const place = at.map((coordinate) => Number(coordinate.toPrecision(4))).join(', ');
  const rows = [
    ['lower', lower, 'certified'],
    ['upper', upper, 'certified'],
    ['near', place, 'estimate'],
  ];
  return `Lebesgue constant of ${name} nodes of degree ${degree} on ${domain}\n${alignColumns(rows, 'left')}`;
}
