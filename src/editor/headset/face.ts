import type { Controls } from '../../input/controls';
import { jumpingHand } from '../../input/device';
import type { Showing, Tick } from '../../shell/activity';
import type { Attempt } from '../../shell/director';
import type { Menus } from '../../shell/menus';
import type { Sound } from '../../view/sound/sound';
import type { Stage } from '../../view/stage';
import type { Face } from '../host/face';
import { EditorHost, type HostNeeds } from '../host/host';
import type { Source } from '../host/source';
import { HeadsetCoach } from './coach';
import { detailsMenu } from './details';
import { HeadsetEditor } from './editor';
import { editingMenu } from './menu';
import { verdictOf } from './palette';

const FEEDBACK = {
  pointed: { cue: 'move', strength: 0.1, ms: 8 },
  done: { cue: 'confirm', strength: 0.35, ms: 25 },
  refused: { cue: 'back', strength: 0.7, ms: 90 },
} as const;

export interface HeadsetNeeds extends HostNeeds {
  stage: Stage;
  sound: Sound;
  controls: Controls;
  menus: Menus;
}

/** The editor in the player's own room, worked with controllers or hands. */
class HeadsetFace implements Face {
  readonly playTest = { exitLabel: 'Back to editing' };
  private readonly editor: HeadsetEditor;
  private readonly coach: HeadsetCoach;

  constructor(
    private readonly needs: HeadsetNeeds,
    private readonly host: EditorHost,
  ) {
    const { stage, sound, controls, menus, go } = needs;
    this.coach = new HeadsetCoach(host.session, controls);
    this.editor = new HeadsetEditor(stage.roomRoot, host.session, {
      menu: () => menus.open(() => editingMenu(host, menus, go)),
      details: () => menus.open(() => detailsMenu(host.session, () => menus.close())),
      test: () => this.test(),
      feedback: (what) => {
        sound.cue(FEEDBACK[what].cue);
        controls.rumble(FEEDBACK[what].strength, FEEDBACK[what].ms);
      },
    });
  }

  update({ input, seconds, nowMs, isCovered }: Tick): Showing {
    const { player, controls } = this.needs;
    const head = player.headset?.head;
    if (!player.headset) this.needs.go.bookmark(this.host.bookmark);
    if (!head || isCovered || player.isAway || controls.inMenu) {
      this.editor.hide();
      return {};
    }
    const hands = {
      mainHand: jumpingHand(controls.settings),
      hasControllers: controls.activeDevice !== 'hands',
      legend: this.coach.legend,
    };
    this.editor.update({ input, seconds, head, roomPose: player.roomPose, ...hands }, nowMs / 1000);
    return { prompt: this.coach.advise(seconds) };
  }

  interrupt(): void {
    this.editor.hide();
  }

  leave(): void {
    this.editor.hide();
  }

  dispose(): void {
    this.editor.dispose();
  }

  private test(): void {
    const { session } = this.host;
    if (session.proof.value.status === 'empty') session.refusal.value = verdictOf(session);
    else this.host.playTest({ act: session.act.value });
  }
}

/** Opens the headset editor in the active room. */
export function openEditor(needs: HeadsetNeeds, attempt: Attempt, source: Source): Promise<void> {
  return EditorHost.open(needs, (host) => new HeadsetFace(needs, host), attempt, source);
}
