import { renderUnicodeCompact } from 'uqr';
import { printable } from '../output';
import type { Certificate } from './certificate';

const STOP = 'Press Ctrl+C to stop.';
/** A QR code needs its own colours, whatever the terminal's are. */
const [WHITE_ON_BLACK, PLAIN] = ['\x1b[97;40m', '\x1b[0m'];

/** What `serve` answers. */
export interface Welcome {
  url: string;
  /** With `--lan`, the address for this computer, and those for other devices. */
  local?: string;
  lan?: string[];
  certificate?: Pick<Certificate, 'file' | 'fingerprint'>;
}

export function welcomeOf(port: number, addresses: string[], certificate?: Certificate): Welcome {
  const local = `http://localhost:${port}/`;
  if (!certificate) return { url: local };
  const lan = addresses.map((address) => `https://${address}:${port}/`);
  const { file, fingerprint } = certificate;
  return { url: lan.at(0) ?? `https://localhost:${port}/`, local, lan, certificate: { file, fingerprint } };
}

function qrLines(url: string, hasColors: boolean): string[] {
  const lines = renderUnicodeCompact(url, { border: 3 }).split('\n');
  return lines.map((line) => `  ${hasColors ? WHITE_ON_BLACK + line + PLAIN : line}`);
}

export function describeWelcome({ url, local, lan = [], certificate }: Welcome, hasColors: boolean): string {
  if (!certificate)
    return `Roomhop is ready at ${url}\nFor a headset or a phone on your network, add --lan.\n${STOP}`;
  return [
    `Roomhop is ready at ${url}`,
    lan.length > 0
      ? 'Open that on a headset or a phone that is on the same network.'
      : 'This computer is on no network, so no other device can reach it. Connect it, and start again.',
    ...lan.slice(1).map((other) => `If it does not answer, try ${other}`),
    `On this computer, use ${local}`,
    '',
    ...qrLines(url, hasColors),
    '',
    'Each browser warns once, because this computer made its own certificate. To go on:',
    '  Quest, Chrome, Edge: "Advanced", then "Proceed" or "Continue"',
    '  Safari: "Show Details", then "visit this website"',
    '  Firefox: "Advanced", then "Accept the Risk and Continue"',
    `The certificate is kept in ${printable(certificate.file)}`,
    `Its SHA-256 fingerprint is ${certificate.fingerprint}`,
    '',
    `To pair devices, choose "Link a device" in the game. ${STOP}`,
  ].join('\n');
}
