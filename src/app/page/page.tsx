import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Title } from '../activities/title';
import type { App } from '../app';
import type { FrameLoop } from '../frame-loop';
import { MenuCard } from './menu-card';
import { Sheets } from './sheets/sheets';
import { TitlePanel } from './title-panel';
import { Toasts } from './toasts';

/** Whether files are being dragged over the window. Dropping them opens them. */
function useDrop(app: App): boolean {
  const [isOver, setIsOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = (type: 'dragover' | 'dragleave' | 'drop'): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        setIsOver(type === 'dragover');
        if (type === 'drop' && event.dataTransfer.files.length > 0)
          app.go.files([...event.dataTransfer.files]);
      };
      addEventListener(type, listener, { signal: listening.signal });
    };
    (['dragover', 'dragleave', 'drop'] as const).forEach(on);
    return () => listening.abort();
  }, [app]);
  return isOver;
}

/** All the HTML over the canvas. The last `data-layer` is the one that a gamepad steers. */
export function Page({ app, loop }: { app: App; loop: FrameLoop }): JSX.Element {
  const [menu, sheet] = [loop.presenter.pageMenu.value, app.sheet.value];
  const isDragging = useDrop(app);
  const isTitle = app.activity instanceof Title;
  const clickSound = ({ target }: Event): void => {
    if (target instanceof Element && target.closest('button')) app.sound.cue('confirm');
  };
  return (
    <div onClick={clickSound}>
      {!isTitle && <h1 class="unseen">Roomhop</h1>}
      <div inert={!!sheet} class={sheet ? 'covered' : undefined}>
        {isTitle && <TitlePanel app={app} isCovered={!!menu} />}
        {app.activity.page?.()}
        {menu && <MenuCard key={menu.id} menu={menu} isCovered={!!sheet} />}
      </div>
      {sheet && <Sheets key={sheet.name} app={app} loop={loop} sheet={sheet} />}
      <Toasts notices={app.notices} />
      {isDragging && <div class="drop-zone">Drop a room or a run to open it</div>}
    </div>
  );
}
