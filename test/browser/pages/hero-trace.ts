import { loadHavok } from '../../../src/physics/havok';
import { GameView } from '../../../src/view/game-view';
import { createStage } from '../../../src/view/stage';
import { wildTrace } from '../../hero/wild-trace';

const DRAW_EVERY_STEPS = 200;

async function traceWithModel(capture: string) {
  const stage = createStage(document.body.appendChild(document.createElement('canvas')));
  const view = new GameView(stage);
  await view.ready;
  let seconds = 0;
  return wildTrace(await loadHavok(), capture, ({ course, state }) => {
    if (state.step === 1) view.setCourse(course);
    if (state.step % DRAW_EVERY_STEPS > 0) return;
    view.draw({ seconds: (seconds += 0.1), previous: state, current: state, blend: 0.5 });
    stage.scene.render();
  });
}

Object.assign(window, {
  traceWithModel,
  trace: async (capture: string) => wildTrace(await loadHavok(), capture),
});
