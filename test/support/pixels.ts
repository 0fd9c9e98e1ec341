import type { GamePage } from './game-page';

/** For each colour, how many pixels of the page have it and where their middle is, in each half of the page. */
export async function findColors<Name extends string>(
  game: GamePage,
  colors: Record<Name, readonly number[]>,
) {
  const shot = [...(await game.screenshot())];
  return game.page.evaluate(
    async ({ shot, colors }) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(shot)]));
      const { width, height } = image;
      const context = new OffscreenCanvas(width, height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, width, height);
      const find = (color: readonly number[], half: number) => {
        let [count, x, y] = [0, 0, 0];
        for (let at = 0; at < width * height; at++) {
          const isMatch = color.every((part, channel) => Math.abs(data[4 * at + channel] - part) < 4);
          if (isMatch && Math.floor((2 * (at % width)) / width) === half)
            [count, x, y] = [count + 1, x + (at % width), y + Math.floor(at / width)];
        }
        return { count, x: x / count, y: y / count };
      };
      type Found = ReturnType<typeof find>;
      const inHalf = (half: number) =>
        Object.fromEntries(
          Object.entries<readonly number[]>(colors).map(([name, color]) => [name, find(color, half)]),
        ) as Record<Name, Found>;
      return { left: inHalf(0), right: inHalf(1) };
    },
    { shot, colors },
  );
}
