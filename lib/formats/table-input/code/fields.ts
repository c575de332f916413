import { Refusal } from './refusal.js';
import type { Statement } from './statements.js';
import type { Token } from './tokens.js';
import type { Variables } from './variables.js';

/**
 * Makes one name of a field such as `rule.w` or `self.M`, from its first assignment on. Any use of
 * the whole object may change its fields, which then become unknown.
 */
export function withFieldsAsNames(statement: Statement, variables: Variables): Statement {
  const { tokens } = statement;
  const isField = (i: number): boolean =>
    tokens[i].kind === 'name' && tokens[i + 1]?.text === '.' && tokens[i + 2]?.kind === 'name';
  const isNew = isField(0) && tokens[3]?.text === '=' && !variables.get(tokens[0].text)?.isTable;
  const { fields } = variables;
  if (!isNew && fields.length === 0) return statement;
  const joined: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    const text = isField(i) ? `${token.text}.${tokens[i + 2].text}` : '';
    if ((i === 0 && isNew) || variables.get(text)) {
      joined.push({ ...token, text });
      i += 2;
      continue;
    }
    joined.push(token);
    if (token.kind !== 'name' || statement.isHeader) continue;
    for (const field of fields.filter(({ name }) => name.startsWith(`${token.text}.`))) {
      variables.spoil(field, new Refusal(`this statement may change "${field.name}"`, token));
    }
  }
  return { ...statement, tokens: joined };
}
