import { renderSVG } from 'uqr';
import type { Menu } from '../../view/gui/menu';
import { PALETTE } from '../../view/palette';
import type { Link } from '../link';
import { spacedCode, type Pairing } from '../pairing';

type UnderWay = Extract<Pairing, { type: 'code' | 'asked' | 'waiting' | 'connecting' }>;

/** The code is in the fragment, which no request carries. */
function qrPicture(url: string): Menu['picture'] {
  const svg = renderSVG(url, { border: 3, pixelSize: 1, blackColor: PALETTE.ink }).replace(
    '<svg',
    '<svg shape-rendering="crispEdges"',
  );
  return { url: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt: `QR code for ${url}` };
}

function codeMenu(
  { code, origin }: Extract<Pairing, { type: 'code' }>,
  isInHeadset: boolean,
): Omit<Menu, 'items'> {
  const phonePage = `${origin ?? location.origin}/phone`;
  const forPhone = isInHeadset
    ? `On a phone, open ${phonePage}`
    : `On a phone, scan this, or open ${phonePage}`;
  return {
    id: 'link-code',
    title: spacedCode(code),
    picture: isInHeadset ? undefined : qrPicture(`${phonePage}#${code}`),
    lines: [
      'In the other game, choose "Link a device", then "Enter a code".',
      origin ? forPhone : 'A phone or a headset on your Wi-Fi needs the server to be started with --lan.',
    ],
  };
}

/** The screen for a pairing that is under way. */
export function pairingMenu(link: Link, pairing: UnderWay, isInHeadset: boolean): Menu {
  const back = (): void => link.cancel();
  const cancel = { items: [{ label: 'Cancel', choose: back }], back };
  switch (pairing.type) {
    case 'connecting':
      return { id: 'link-connecting', title: 'Connecting', progress: 0, ...cancel };
    case 'code':
      return { ...codeMenu(pairing, isInHeadset), ...cancel };
    case 'waiting':
      return {
        id: 'link-words',
        title: pairing.words,
        lines: [`Now confirm on the ${pairing.role}. It shows the same two words.`],
        ...cancel,
      };
    case 'asked': {
      const refuse = (): void => link.answer(false);
      const access =
        pairing.role === 'phone' ? 'work the game and tag your rooms' : 'see your room and your game';
      return {
        id: 'link-asked',
        title: pairing.words,
        lines: [
          `A ${pairing.role} at ${pairing.address} asks to link. It will be able to ${access}.`,
          'Allow it only if it shows these two words.',
        ],
        items: [
          { label: 'Allow', choose: () => link.answer(true) },
          { label: 'Refuse', choose: refuse },
        ],
        back: refuse,
      };
    }
  }
}
