import type { PieceKind } from '../../game/course';
import type { Stroke } from '../icon';
import { ball } from './ball';
import { block } from './block';
import { bridge } from './bridge';
import { brute } from './brute';
import { catapult } from './catapult';
import { chaser } from './chaser';
import { checkpoint } from './checkpoint';
import { cloud } from './cloud';
import { coin } from './coin';
import { crate } from './crate';
import { crumble } from './crumble';
import { cushion } from './cushion';
import { drawbridge } from './drawbridge';
import { drawer } from './drawer';
import { enemy } from './enemy';
import type { Face } from './face';
import { flag } from './flag';
import { gate } from './gate';
import { gem } from './gem';
import { goal } from './goal';
import { key } from './key';
import { ledge } from './ledge';
import { lift } from './lift';
import type { Look } from './look';
import { opening } from './opening';
import { orbiter } from './orbiter';
import { palm } from './palm';
import { platform } from './platform';
import { slider } from './slider';
import { spikes } from './spikes';
import { spring } from './spring';
import { gateSwitch } from './switch';
import { target } from './target';
import { vine } from './vine';
import { zipline } from './zipline';

/** In the order of the editors' palettes. */
export const LOOKS: Record<PieceKind, Look> = {
  platform,
  slider,
  lift,
  orbiter,
  crumble,
  ledge,
  spring,
  coin,
  spikes,
  enemy,
  checkpoint,
  switch: gateSwitch,
  gate,
  block,
  ball,
  vine,
  cushion,
  bridge,
  zipline,
  palm,
  drawer,
  crate,
  drawbridge,
  catapult,
  cloud,
  target,
  opening,
  chaser,
  brute,
  gem,
  key,
  flag,
  goal,
};

export const faceOf = (kind: PieceKind): Face => LOOKS[kind].face;

export const iconOf = (kind: PieceKind): Stroke[] => faceOf(kind).icon(faceOf(kind).color);
