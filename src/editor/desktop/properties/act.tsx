import type { JSX } from 'preact';
import { nameInWords } from '../../../level/format/words';
import { ACT_RULES } from '../../choices';
import { changeAct, joinActs } from '../../document/act-changes';
import { firstPlaceOf, lastRouteOf, wishesOf } from '../../document/acts';
import type { Desk } from '../desk';
import { binder, TextField, TickField } from './fields';

export function ActFields({ desk, act }: { desk: Desk; act: number }): JSX.Element {
  const { session, host } = desk;
  const level = session.level.value;
  const bind = binder(wishesOf(level, act), (patch) => session.attempt(changeAct(act, patch)));
  const { value: name = '', onChange: rename } = bind('name');
  return (
    <>
      <p class="rule">
        from {nameInWords(firstPlaceOf(level, act))} to{' '}
        {nameInWords(level.routes[lastRouteOf(level, act)].to)}
      </p>
      <TextField label="Name" value={name} onChange={(typed) => rename(typed || undefined)} />
      {ACT_RULES.map(([key, label]) => (
        <TickField key={key} label={label} {...bind(key)} />
      ))}
      <p class="note">
        The footprints are its stand: the fitter puts the player where the whole act is in view.
      </p>
      <button onClick={() => desk.lookFromStand()}>Look from the stand</button>
      <button onClick={() => host.playTest({ act })}>Play from this act</button>
      {act > 0 && <button onClick={() => session.attempt(joinActs(act))}>Join to the act before</button>}
    </>
  );
}
