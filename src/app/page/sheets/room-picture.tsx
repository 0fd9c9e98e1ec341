import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { KnownRoom } from '../../../storage/rooms';
import type { Store } from '../../../storage/store';

/** By room and the time that it was saved. They are drawn one after another, so only one scan is in memory. */
const pictures = new Map<string, Promise<ImageData | null>>();
let lastPicture: Promise<unknown> = Promise.resolve();

async function draw(store: Promise<Store>, id: string): Promise<ImageData | null> {
  const [{ drawPortrait }, { decodeSmall }, room] = await Promise.all([
    import('../../../view/portrait/portrait'),
    import('../../../view/portrait/decode'),
    (await store).rooms.load(id),
  ]);
  if (!room) return null;
  const { pixels, width } = await drawPortrait(room, decodeSmall);
  return new ImageData(pixels, width);
}

function pictureOf(store: Promise<Store>, { id, savedAt }: KnownRoom): Promise<ImageData | null> {
  const key = `${id} ${savedAt}`;
  if (!pictures.has(key)) {
    // A room with no picture can still be played, and the next look at the list tries again.
    const picture = lastPicture.then(() => draw(store, id)).catch(() => (pictures.delete(key), null));
    pictures.set(key, (lastPicture = picture));
  }
  return pictures.get(key)!;
}

export function RoomPicture({ store, room }: { store: Promise<Store>; room: KnownRoom }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    void pictureOf(store, room).then((picture) => {
      if (!picture || !canvas.current) return;
      Object.assign(canvas.current, { width: picture.width, height: picture.height });
      canvas.current.getContext('2d')?.putImageData(picture, 0, 0);
    });
  }, [room.id, room.savedAt]);
  return <canvas ref={canvas} class="room-picture" role="img" aria-label={`A picture of ${room.name}`} />;
}
