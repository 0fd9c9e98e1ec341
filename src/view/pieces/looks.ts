import type { PieceKind } from '../../game/course';
import { ball } from './ball';
import { block } from './block';
import { checkpoint } from './checkpoint';
import { coin } from './coin';
import { crumble } from './crumble';
import { enemy } from './enemy';
import { gate } from './gate';
import { goal } from './goal';
import { ledge } from './ledge';
import { lift } from './lift';
import type { Look } from './look';
import { orbiter } from './orbiter';
import { platform } from './platform';
import { slider } from './slider';
import { spikes } from './spikes';
import { spring } from './spring';
import { gateSwitch } from './switch';

export const LOOKS: Record<PieceKind, Look> = {
  platform,
  slider,
  lift,
  orbiter,
  crumble,
  ledge,
  spring,
  block,
  ball,
  coin,
  checkpoint,
  spikes,
  enemy,
  switch: gateSwitch,
  gate,
  goal,
  flag: checkpoint,
  gem: coin,
  bridge: platform,
  cushion: spring,
  vine: platform,
  zipline: platform,
  opening: gate,
  chaser: enemy,
  brute: enemy,
};
