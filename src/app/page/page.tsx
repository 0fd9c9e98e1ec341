import type { ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Director } from '../../shell/director';
import type { Go } from '../../shell/go';
import type { Menu } from '../../view/gui/menu';
import type { Sound } from '../../view/sound/sound';
import { droppedFiles } from './dropped-files';
import { MenuCard } from './menu-card';
import { Sheets, type SheetsNeeds } from './sheets/sheets';
import { Toasts } from './toasts';

export interface PageNeeds extends SheetsNeeds {
  director: Director;
  sound: Sound;
}

/** Whether files are being dragged over the window. Dropping them opens them. */
function useDrop(go: Go): boolean {
  const [isOver, setIsOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = (type: 'dragover' | 'dragleave' | 'drop'): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        setIsOver(type === 'dragover');
        if (type === 'drop')
          void droppedFiles(event.dataTransfer).then((files) => files.length > 0 && go.files(files));
      };
      addEventListener(type, listener, { signal: listening.signal });
    };
    (['dragover', 'dragleave', 'drop'] as const).forEach(on);
    return () => listening.abort();
  }, [go]);
  return isOver;
}

/** All the HTML over the canvas. The last `data-layer` is the one that a gamepad steers. */
export function Page({
  needs,
  menu: { value: menu },
}: {
  needs: PageNeeds;
  menu: ReadonlySignal<Menu | null>;
}): JSX.Element {
  const { director, menus, sound, notices, go } = needs;
  const [{ activity }, sheet] = [director, menus.sheet.value];
  const isDragging = useDrop(go);
  const clickSound = ({ target }: Event): void => {
    if (target instanceof Element && target.closest('button')) sound.cue('confirm');
  };
  return (
    <div onClick={clickSound}>
      {/* Over the demo, the logo is the heading. */}
      {!activity.isDemo && <h1 class="unseen">Roomhop</h1>}
      <div inert={!!sheet} class={sheet ? 'covered' : undefined}>
        {activity.page?.(!!menu)}
        {menu && <MenuCard key={menu.id} menu={menu} isCovered={!!sheet} />}
      </div>
      {sheet && <Sheets key={sheet.name} needs={needs} sheet={sheet} />}
      <Toasts notices={notices} />
      {isDragging && <div class="drop-zone">Drop a room or a run to open it</div>}
    </div>
  );
}
