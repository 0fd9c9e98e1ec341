import type { JSX } from 'preact';
import { SAMPLE_NAMES, SAMPLE_TITLES } from '../../../room/samples';
import { clockFace } from '../../../shell/clock-face';
import { campaign, titleOfRecord } from '../../../shell/levels';
import type { RoomName } from '../../../shell/rooms/open-room';
import { latestTime, type LevelRecord } from '../../../storage/record';
import { MedalBadge } from '../medal-badge';

interface Props {
  saved: RoomName[];
  records: (LevelRecord & { room: string; level: string })[];
}

function RecordCell({ record }: { record?: LevelRecord }): JSX.Element {
  if (!record) return <td>–</td>;
  const { medal, coins, times } = record;
  const latest = latestTime(record);
  const time = latest ?? times.at(0);
  return (
    <td>
      {medal && <MedalBadge medal={medal} />} {time && clockFace(time.seconds, 2)}
      <small>
        {coins.got}/{coins.total} coins{time?.assisted && ', assisted'}
        {time && !latest && ', earlier course'}
      </small>
    </td>
  );
}

/** Levels down, rooms across. */
export function RecordTable({ saved, records }: Props): JSX.Element {
  if (records.length === 0) return <p>Finish a level, and compare your rooms here.</p>;
  const everyRoom = [...saved, ...SAMPLE_NAMES.map((id) => ({ id, name: SAMPLE_TITLES[id] }))];
  const rooms = everyRoom.filter(({ id }) => records.some(({ room }) => room === id));
  const played = new Set(records.map(({ level }) => level));
  const levels = [...new Set([...campaign.map(({ id }) => id), ...played])].filter((id) => played.has(id));
  return (
    <div class="scrolls" role="region" aria-label="Records" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th scope="col">Level</th>
            {rooms.map(({ id, name }) => (
              <th key={id} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {levels.map((level) => (
            <tr key={level}>
              <th scope="row">{titleOfRecord(level)}</th>
              {rooms.map(({ id }) => (
                <RecordCell
                  key={id}
                  record={records.find((each) => each.room === id && each.level === level)}
                />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
