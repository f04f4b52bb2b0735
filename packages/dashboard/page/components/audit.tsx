import type { VNode } from 'preact';
import { linkTo } from '../address.js';
import type { Props } from '../state.js';
import { localTime } from '../words.js';
import { ListPanel, onwardPages } from './panels.js';
import { Text } from './text.js';

export function AuditTrail({ state: { address, audit } }: Props): VNode {
  const rows = audit?.value?.entries.map(
    ({ at, action, actor = '(not named)', count, filter: { id, ...filter } }) => (
      <tr>
        <td>{localTime(at)}</td>
        <td>
          <b>{action}</b>
        </td>
        <td>{count.toLocaleString()}</td>
        <td>
          <Text>{actor}</Text>
        </td>
        <td>
          {/^\d+$/.test(String(id)) ? <a href={linkTo({ event: String(id) })}>event {id}</a> : id}
          {Object.entries(filter).map(([name, value]) => (
            <code key={name}>
              {name}=<Text>{String(value)}</Text>{' '}
            </code>
          ))}
        </td>
      </tr>
    ),
  );
  return (
    <ListPanel
      label="Audit trail"
      address={address}
      fed={audit}
      rows={rows}
      headings={['When', 'Action', 'Count', 'Who', 'What']}
      note="Who changed what in the last 400 days. Search text and subjects are never recorded."
      whenEmpty="Nobody has changed anything yet."
      pages={onwardPages(address, audit?.value?.cursor)}
    />
  );
}
