import { computed, effect } from '@preact/signals';
import type { JSX } from 'preact';
import type { Desk } from '../../editor/desktop/desk';
import { EditorPage } from '../../editor/desktop/editor-page';
import { laidBy } from '../../editor/layout';
import { Overlay } from '../../editor/overlay/overlay';
import { reachOf } from '../../editor/reach';
import { aimCamera } from '../../view/cameras/lens';
import type { Activity, Showing, Tick } from '../activity';
import type { App } from '../app';
import { reportOf, type EditorReport } from './report';

/** The desktop editor on the screen. A play test leaves it, and comes back with a new one for the same desk. */
export class Editing implements Activity {
  readonly phase = 'editing';
  private readonly overlay: Overlay;
  private readonly stops: (() => void)[];
  private readonly reach = computed(() => {
    const { session, shows } = this.desk;
    return shows.reach.value
      ? reachOf(session.site.value, laidBy(session.proof.value.result)?.path ?? [])
      : null;
  });

  constructor(
    private readonly app: App,
    readonly desk: Desk,
  ) {
    const { session, strip } = desk;
    this.overlay = new Overlay(app.stage.roomRoot);
    app.view.useCamera('none');
    this.stops = [
      effect(() => {
        const { course, pictures } = session.layout.value;
        app.view.setCourse(course);
        app.view.pictures.set(pictures).catch((error: unknown) => app.notices.report(error));
      }),
      effect(() => strip.show(session.proof.value.status === 'proving' ? null : session.level.value)),
    ];
  }

  update({ nowMs }: Tick): Showing {
    const { app, desk } = this;
    aimCamera(app.stage, desk.camera.viewpoint.value);
    const seconds = app.preferences.reducedMotion ? 0 : nowMs / 1000;
    this.overlay.draw(desk.session, seconds, { path: desk.shows.path.value, reach: this.reach.value });
    return {};
  }

  report(): EditorReport {
    return reportOf(this.desk.session);
  }

  page(): JSX.Element {
    return <EditorPage desk={this.desk} />;
  }

  leave(): void {
    for (const stop of this.stops) stop();
    this.desk.strip.show(null);
    this.desk.pointer.leave();
    this.overlay.dispose();
  }
}
