import type { JSX } from 'preact';
import { START, type Level } from '../../../level/format/schema';
import { nameInWords } from '../../../level/format/words';
import { groupNamed } from '../../../level/format/lookups';
import { faceOf } from '../../../view/pieces/looks';
import type { Selection } from '../../document/change';
import { renamePlace } from '../../document/route-changes';
import { markerAt, routeTo, startOf } from '../../document/routes';
import { pieceAt, reorder } from '../../placing/adjust';
import type { EditSession } from '../../session';
import type { Desk } from '../desk';
import { IconButton } from '../icons';
import { ActFields } from './act';
import { TextField } from './fields';
import { LevelProperties } from './level';
import { PictureFields } from './picture';
import { PieceFields } from './piece';
import { RouteFields } from './route';
import { RuleFields } from './rule';

const NOUNS = { act: 'Act', route: 'Route', picture: 'Picture' };

function titleOf(level: Level, selection: Selection | null): string {
  if (!selection) return 'Level';
  if (selection.type === 'piece')
    return `${faceOf(pieceAt(level, selection).kind).title} ${selection.index + 1}`;
  if (selection.type !== 'place') return `${NOUNS[selection.type]} ${selection.index + 1}`;
  if (selection.name === START) return 'Start';
  if (groupNamed(level, selection.name)) return 'Group';
  const marker = markerAt(level, selection.name);
  return marker ? faceOf(marker).title : 'Place';
}

function PlaceFields({ session, name }: { session: EditSession; name: string }): JSX.Element {
  const level = session.level.value;
  if (name === START)
    return (
      <p class="note">
        The hero appears on free floor in front of the player, wherever they stand. Every level sets off from
        there.
      </p>
    );
  const route = routeTo(level, name);
  const rename = (to: string): unknown =>
    to === name || session.attempt(renamePlace(level, name, to, session.layout.value.anchors.get(name)));
  return (
    <>
      <TextField label="Name" value={name} onChange={rename} />
      <h3>In any room, it is</h3>
      <RuleFields session={session} name={name} />
      {route >= 0 && <h3>The route from {nameInWords(startOf(level, route))}</h3>}
      {route >= 0 && <RouteFields session={session} index={route} />}
    </>
  );
}

function Actions({ session, selection }: { session: EditSession; selection: Selection }): JSX.Element {
  const move = (icon: 'up' | 'down', label: string, by: number): JSX.Element => {
    const change = reorder(session.level.value, selection, by);
    return (
      <IconButton
        icon={icon}
        label={label}
        disabled={!change}
        onClick={() => change && session.attempt(change)}
      />
    );
  };
  return (
    <>
      {selection.type !== 'picture' && [move('up', 'Earlier', -1), move('down', 'Later', 1)]}
      {selection.type !== 'act' && (
        <IconButton icon="copy" label="Duplicate" onClick={() => session.duplicate()} />
      )}
      <IconButton icon="bin" label="Delete" onClick={() => session.remove()} />
    </>
  );
}

function Fields({ desk, selection }: { desk: Desk; selection: Selection | null }): JSX.Element {
  const { session } = desk;
  if (!selection) return <LevelProperties desk={desk} />;
  if (selection.type === 'act') return <ActFields desk={desk} act={selection.index} />;
  if (selection.type === 'place') return <PlaceFields session={session} name={selection.name} />;
  if (selection.type === 'piece') return <PieceFields session={session} self={selection} />;
  if (selection.type === 'picture') return <PictureFields session={session} index={selection.index} />;
  const level = session.level.value;
  return (
    <>
      <p class="rule">
        from {nameInWords(startOf(level, selection.index))} to {nameInWords(level.routes[selection.index].to)}
      </p>
      <RouteFields session={session} index={selection.index} />
    </>
  );
}

export function Properties({ desk }: { desk: Desk }): JSX.Element {
  const { session } = desk;
  const selection = session.selection.value;
  const isFixed = !selection || (selection.type === 'place' && selection.name === START);
  return (
    <div class="properties">
      <div class="heading">
        <h2>{titleOf(session.level.value, selection)}</h2>
        {!isFixed && <Actions session={session} selection={selection} />}
      </div>
      <Fields desk={desk} selection={selection} />
    </div>
  );
}
