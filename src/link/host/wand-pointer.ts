import type { Signal } from '@preact/signals';
import type { Edited } from '../../editor/host/edited';
import type { Shot } from '../../game/state';
import type { Controls } from '../../input/controls';
import { addScaled } from '../../math/vector';
import type { Director } from '../../shell/director';
import type { Player } from '../../shell/player';
import { Glows } from '../../view/draw/glows';
import { COLORS } from '../../view/palette';
import type { Stage } from '../../view/stage';
import type { PhoneDevice } from '../phone/phone-device';

type ScreenPoint = [x: number, y: number];

const BEAM = { dots: 12, gapM: 0.2 };
/** As a share of the screen. A phone that lies still trembles by less, and then leaves the mouse alone. */
const LEAST_MOVE = 0.003;
const TICK = { strength: 0.6, overMs: 20, pressMs: 60 };

export interface WandPointerNeeds {
  director: Director;
  controls: Controls;
  player: Player;
  stage: Stage;
  edited: Signal<Edited | null>;
}

/** Shows where a wand points during play, and works the desktop editor's pointer with it. */
export class WandPointer {
  private readonly cross = Object.assign(document.createElement('div'), {
    className: 'wand-cross',
    hidden: true,
  });
  private beam: Glows | undefined;
  private inEditor: { at: ScreenPoint; isPressed: boolean; over: string } | null = null;

  constructor(
    private readonly needs: WandPointerNeeds,
    private readonly device: PhoneDevice,
  ) {
    document.getElementById('touch')!.append(this.cross);
  }

  update(): void {
    const { director, controls, player } = this.needs;
    const { activity } = director;
    const { aim, isPressed = false } = (!controls.inMenu && this.device.pointing) || {};
    const at = aim && 'screen' in aim ? aim.screen : undefined;
    const isPlaying = activity.phase === 'playing';
    this.cross.hidden = !(isPlaying && at);
    if (at) Object.assign(this.cross.style, { left: `${100 * at[0]}%`, top: `${100 * at[1]}%` });
    if (isPlaying && aim && !at && activity.game)
      this.drawBeam(player.shotOf(aim, activity.game.play.state.hero));
    this.beam?.flush();
    this.pointInEditor(activity.phase === 'editing' ? at : undefined, isPressed);
  }

  dispose(): void {
    this.cross.remove();
    this.beam?.flush();
    this.pointInEditor(undefined, false);
  }

  private drawBeam({ from, direction }: Shot): void {
    this.beam ??= new Glows(this.needs.stage.roomRoot);
    for (let dot = 1; dot <= BEAM.dots; dot++)
      this.beam.add('dot', COLORS.sky, addScaled(from, direction, dot * BEAM.gapM), 0.008 + 0.002 * dot);
  }

  private pointInEditor(at: ScreenPoint | undefined, isPressed: boolean): void {
    const [editor, before] = [this.needs.edited.peek(), this.inEditor];
    if (!editor?.pointer || !at) {
      if (before) editor?.pointer?.leave();
      this.inEditor = null;
      return;
    }
    const { pointer, session } = editor;
    const isPress = isPressed && before?.isPressed === false;
    const hasMoved =
      !before || isPress || Math.hypot(at[0] - before.at[0], at[1] - before.at[1]) > LEAST_MOVE;
    if (hasMoved) pointer.moveTo(...at);
    const target = session.pointer.touch.peek()?.target;
    const over = target ? JSON.stringify(target) : '';
    if (isPress) pointer.press();
    // A wrist is never still, so only a press on something that can be dragged waits for its release.
    const isClick = isPress && !(target && session.pointer.tool.peek() === 'select');
    if (isClick || (before?.isPressed && !isPressed)) pointer.release();
    if (isPress || (hasMoved && over && over !== before?.over))
      this.device.rumble(TICK.strength, isPress ? TICK.pressMs : TICK.overMs);
    this.inEditor = { at: hasMoved ? at : before.at, isPressed, over };
  }
}
