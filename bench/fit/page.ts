import { loadHavok } from '../../src/physics/havok';
import { timeBothSides } from './contest';

const havok = loadHavok();

globalThis.timeLevel = async (room: string, levelText: string) =>
  timeBothSides(await havok, await (await fetch(`rooms/${room}.json`)).text(), levelText);
