import type { JSX } from 'preact';
import { START } from '../../../level/format/schema';
import { placeOf } from '../../placing/ghost';
import { addPicture } from '../../placing/pictures';
import { PIECE_TOOLS, PLANNING_TOOLS, TOOLS, type ToolName } from '../../tools';
import type { Desk } from '../desk';
import { Icon } from '../icons';
import { useTool } from '../keys';
import { FileInput } from './file-input';

export function Palette({ desk }: { desk: Desk }): JSX.Element {
  const { session, files } = desk;
  const toolButton = (name: ToolName): JSX.Element => {
    const { title, help, key } = TOOLS[name];
    return (
      <button
        key={name}
        class="tool"
        aria-pressed={session.pointer.tool.value === name}
        aria-keyshortcuts={key}
        data-key={key}
        title={help}
        onClick={({ detail }) => useTool(desk, name, detail === 0)}
      >
        <Icon name={name} />
        {title}
      </button>
    );
  };
  const hang = (file: File): void =>
    files.readPicture(file, (picture) => {
      const place = placeOf(session.selection.value);
      session.pointer.useTool('select');
      session.attempt(
        addPicture(session.level.value, { ...picture, near: place === START ? undefined : place }),
      );
    });
  return (
    <section class="palette" aria-label="Palette">
      <h2>Places and routes</h2>
      <div class="tools">
        {PLANNING_TOOLS.map(toolButton)}
        <label class="button tool" title="Hang one of your own images on a wall.">
          <Icon name="picture" />
          Picture
          <FileInput accept="image/*" onFile={hang} />
        </label>
      </div>
      <h2>Pieces</h2>
      <div class="tools">{PIECE_TOOLS.map(toolButton)}</div>
    </section>
  );
}
