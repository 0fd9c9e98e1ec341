import { useComputed } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { START } from '../../../level/format/schema';
import { distance, raise, type Vec3 } from '../../../math/vector';
import type { Surface } from '../../../survey/types';
import { touchRoom } from '../../placing/pick';
import type { Desk } from '../desk';
import type { ScreenPoint } from './camera';

const LEAST_AREA_M2 = { level: 0.12, wall: 2 };
const MOST_NAMED = 14;
const APART_M = 0.6;
const WALL_LABEL_M = 1.4;
const HIDDEN_BY_M = 0.35;
const OVER_PLACE_M = 0.42;

export function Pinned({
  at,
  kind,
  children,
}: {
  at: ScreenPoint | null;
  kind: string;
  children?: ComponentChildren;
}): JSX.Element | null {
  return (
    at && (
      <div
        class={`pinned ${kind}`}
        style={{ left: `${100 * at[0]}%`, top: `${100 * at[1]}%`, '--across': at[0] }}
      >
        {children}
      </div>
    )
  );
}

function namedSurfaces(surfaces: Surface[]): { text: string; point: Vec3 }[] {
  const named: { text: string; point: Vec3 }[] = [];
  for (const { kind, center, area, height } of surfaces) {
    const point = kind === 'wall' ? raise(center, WALL_LABEL_M - height) : center;
    const isWorthNaming =
      kind !== 'other' && kind !== 'ceiling' && area >= LEAST_AREA_M2[kind === 'wall' ? 'wall' : 'level'];
    if (!isWorthNaming || named.some((other) => distance(other.point, point) < APART_M)) continue;
    named.push({
      text: kind === 'wall' || kind === 'floor' ? kind : `${kind} ${height.toFixed(2)} m`,
      point,
    });
  }
  return named.slice(0, MOST_NAMED);
}

/** The names of the room's surfaces, and of the level's places. The outline says the same to a screen reader. */
export function Labels({ desk: { session, camera } }: { desk: Desk }): JSX.Element {
  const named = useComputed(() => namedSurfaces(session.room.value.survey.surfaces));
  const { scene } = session;
  const [places, stand] = [[...scene.layout.anchors], scene.layout.course.acts?.[0]?.stand];
  const surfaces = named.value.flatMap(({ text, point }) => {
    const at = camera.project(point);
    const seen = at && touchRoom(scene, camera.rayAt(at));
    const isFree = places.every(([, { position }]) => distance(position, point) > APART_M / 2);
    return seen && isFree && distance(seen.point, point) < HIDDEN_BY_M ? [{ text, at }] : [];
  });
  return (
    <div aria-hidden="true">
      {surfaces.map(({ text, at }, index) => (
        <Pinned key={index} at={at} kind="surface-name">
          {text}
        </Pinned>
      ))}
      {stand && (
        <Pinned at={camera.project(stand)} kind="surface-name stand-name">
          the player stands here
        </Pinned>
      )}
      {places.map(([name, { position }], index) => (
        <Pinned
          key={name}
          at={camera.project(raise(position, name === START ? 0.1 : OVER_PLACE_M))}
          kind={index === 0 ? 'place-name start' : 'place-name'}
        >
          {name}
        </Pinned>
      ))}
    </div>
  );
}

/** The cross of a cursor that is not the mouse's, and what the shadow under it means. */
export function Cursor({ desk: { session, pointer } }: { desk: Desk }): JSX.Element {
  const [ghost, at] = [session.pointer.ghost.value, pointer.at.value];
  return (
    <>
      {pointer.needsCross.value && <Pinned at={at} kind="cross" />}
      <div role="status">
        {ghost && (
          <Pinned at={at} kind={ghost.change ? 'tip good' : 'tip bad'}>
            {ghost.words}
          </Pinned>
        )}
      </div>
    </>
  );
}
