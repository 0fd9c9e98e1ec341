// Puts a USD file together with the files that it names, as one tree of prims.
import { InputError } from '../../input-error';
import { toByteText } from '../../text';
import { headOf } from '../bytes';
import { damaged } from '../errors';
import type { ReadOptions } from '../format';
import { checkCount } from '../limits';
import { folderOf, insidePath, loadNamed, quoted } from '../siblings';
import { readCrateLayer } from './crate-layer';
import { childPath, linksOf, listOf, SPECIFIERS, wordsOf, type Layer } from './layer';
import { Prim, type Opinion, type Source } from './prim';
import { readTextLayer } from './text-layer';

const DEEPEST = 100;
/** The fields by which a prim takes on another, the strongest first. */
const ARCS = ['inheritPaths', 'references', 'payload', 'specializes'];

export interface Stage {
  root: Prim;
  /** By path. */
  prims: Map<string, Prim>;
}

export const composeStage = (bytes: Uint8Array, options: ReadOptions): Promise<Stage> =>
  new Composer(options).compose(bytes);

function readLayer(bytes: Uint8Array): Layer {
  if (headOf(bytes, 8) === 'PXR-USDC') return readCrateLayer(bytes);
  const text = toByteText(bytes);
  if (!/^\s*#usda/.test(headOf(text))) throw damaged('it is not USD');
  return readTextLayer(text);
}

class Composer {
  private readonly prims = new Map<string, Prim>();
  private readonly stacks = new Map<string, Source[]>();
  private opinionCount = 0;

  constructor(private readonly options: ReadOptions) {}

  async compose(bytes: Uint8Array): Promise<Stage> {
    const stack = await this.stackOf({ layer: readLayer(bytes), folder: '' }, 0);
    const opinions = stack.map((source) => ({
      ...source,
      stack,
      path: '/',
      toStage: (path: string) => path,
    }));
    const root = new Prim('/', undefined, opinions);
    await this.addChildren(root, 0);
    return { root, prims: this.prims };
  }

  /** A layer, and the layers under it. */
  private async stackOf(top: Source, depth: number): Promise<Source[]> {
    const stack = [top];
    for (const entry of listOf(top.layer.get('/')?.get('subLayers'))) {
      const name = wordsOf(entry)[0] ?? linksOf(entry)[0]?.asset ?? '';
      stack.push(...(await this.load(top.folder + name, depth + 1)));
      this.count(stack.length, depth);
    }
    return [...new Set(stack)];
  }

  private async load(written: string, depth: number): Promise<Source[]> {
    const file = insidePath(written) ?? written;
    const known = this.stacks.get(file);
    if (known) return known;
    // A layer that leads back to itself finds this, and adds nothing.
    this.stacks.set(file, []);
    const bytes = await loadNamed(file, this.options);
    if (!bytes) {
      throw new InputError(
        `A part of it is in another file, ${quoted(file)}, which is not with it. Open them together, or export the scan as one USDZ.`,
      );
    }
    let layer: Layer;
    try {
      layer = readLayer(bytes);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${quoted(file)}: ${error.message}`) : error;
    }
    const stack = await this.stackOf({ layer, folder: folderOf(file) }, depth);
    this.stacks.set(file, stack);
    return stack;
  }

  private count(more: number, depth: number): void {
    if (depth > DEEPEST) throw damaged('its parts refer to one another without end');
    checkCount((this.opinionCount += more), 'objects');
  }

  private async addChildren(parent: Prim, depth: number): Promise<void> {
    const inherited = new Map<string, Opinion[]>();
    for (const opinion of parent.opinions) {
      for (const name of new Set(wordsOf(opinion.layer.get(opinion.path)?.get('primChildren')))) {
        inherited.set(name, [
          ...(inherited.get(name) ?? []),
          { ...opinion, path: childPath(opinion.path, name) },
        ]);
      }
    }
    for (const [name, own] of inherited) {
      const prim = new Prim(childPath(parent.path, name), parent, []);
      await this.addOpinions(prim, own, depth);
      const specifiers = prim.opinions.map(
        ({ layer, path }) => SPECIFIERS[Number(layer.get(path)?.get('specifier'))],
      );
      if (
        own.some((_, at) => specifiers[at] === 'class') ||
        !specifiers.includes('def') ||
        prim.field('active') === 0
      )
        continue;
      parent.children.push(prim);
      this.prims.set(prim.path, prim);
      await this.addChildren(prim, depth + 1);
    }
  }

  /** Adds these, and after them the variants that are chosen and whatever they refer to. */
  private async addOpinions(prim: Prim, given: Opinion[], depth: number): Promise<void> {
    const opinions = given.filter(({ layer, path }) => layer.has(path));
    this.count(1 + opinions.length, depth);
    if (opinions.length === 0) return;
    prim.opinions.push(...opinions);
    for (const opinion of opinions) {
      const variants = prim
        .variantNames()
        .map((name) => ({ ...opinion, path: childPath(opinion.path, name) }));
      await this.addOpinions(prim, variants, depth + 1);
      for (const link of ARCS.flatMap((arc) => linksOf(opinion.layer.get(opinion.path)?.get(arc)))) {
        const stack = link.asset ? await this.load(opinion.folder + link.asset, depth) : opinion.stack;
        const from = link.path || defaultPrimOf(stack);
        const toStage = (path: string): string =>
          `${path}/`.startsWith(`${from}/`) || path.startsWith(`${from}.`)
            ? prim.path + path.slice(from.length)
            : opinion.toStage(path);
        await this.addOpinions(
          prim,
          stack.map((source) => ({ ...source, stack, path: from, toStage })),
          depth + 1,
        );
      }
    }
  }
}

function defaultPrimOf(stack: Source[]): string {
  const root = stack.at(0)?.layer.get('/');
  const [name = ''] = [...wordsOf(root?.get('defaultPrim')), ...wordsOf(root?.get('primChildren'))];
  return name.startsWith('/') ? name : `/${name}`;
}
