import type { Statement } from './split-statements.js';

/** What a statement does to a transaction. EXECUTE does whatever was prepared under its name. */
export type Command = 'BEGIN' | 'COMMIT' | 'ROLLBACK' | 'PREPARE TRANSACTION' | 'EXECUTE';

/** A text without any of these words has no command, so it need not be parsed. */
export const COMMAND_WORD: RegExp = /\b(?:begin|start|commit|end|abort|rollback|prepare|execute)\b/i;

const PLAIN_FORM = /^(?:(?:begin|start)|(?:commit|end|abort|rollback)(?: and no chain)?)$/;

export function refusal(what: string, why: string): Error {
  return new Error(`sealhook: "tx" refuses ${what}: ${why}`);
}

function withoutNoiseWord({ head: [first = '', ...rest] }: Statement): string[] {
  return [first, ...(rest[0] === 'work' || rest[0] === 'transaction' ? rest.slice(1) : rest)];
}

export function commandOf(statement: Statement): Command | undefined {
  const [first, second, third] = statement.head;
  switch (first) {
    case 'begin':
    case 'start':
      return 'BEGIN';
    case 'commit':
    case 'end':
      return 'COMMIT';
    case 'abort':
      return 'ROLLBACK';
    case 'rollback':
      return withoutNoiseWord(statement)[1] === 'to' ? undefined : 'ROLLBACK';
    case 'prepare':
      // A prepared statement may be called "transaction".
      return second === 'transaction' && third !== 'as' && third !== '(' ? 'PREPARE TRANSACTION' : undefined;
    case 'execute':
      return 'EXECUTE';
    default:
      return undefined;
  }
}

/** Throws unless savepoints can stand in for every command, when `depth` nested transactions are open. */
export function checkCommands(statements: readonly Statement[], depth: number): void {
  let open = depth;
  for (const statement of statements) {
    const command = commandOf(statement);
    if (command === undefined || command === 'EXECUTE') continue;
    const written = statement.head.join(' ').toUpperCase().slice(0, 80);
    if (command === 'PREPARE TRANSACTION') {
      throw refusal(command, 'it would end the transaction that marks the event done');
    }
    if (!PLAIN_FORM.test(withoutNoiseWord(statement).join(' '))) {
      throw refusal(
        written,
        'a nested transaction is a savepoint, which has no isolation level, access mode or other option',
      );
    }
    open += command === 'BEGIN' ? 1 : -1;
    if (open < 0) {
      throw refusal(
        `${written} with no BEGIN`,
        'its own transaction commits when the handler returns, and rolls back when it throws',
      );
    }
  }
}

/** The name after EXECUTE, as the server knows it. */
export function executedName({ head: [, name = '', next] }: Statement): string {
  if (next === '&') throw refusal('EXECUTE with a name in Unicode escapes', 'write the name plainly');
  return name.startsWith('"') ? name.slice(1, -1).replaceAll('""', '"') : name;
}
