import { insidePath } from '../siblings';
import { linksOf, listOf, numbersOf, wordsOf, type Layer, type Numbers, type Value } from './layer';

export interface Source {
  layer: Layer;
  /** Where the files that it names are, from the scan's own folder. */
  folder: string;
}

/** A place in one layer that has something to say about a prim. */
export interface Opinion extends Source {
  path: string;
  /** The layers that this one was opened with. */
  stack: Source[];
  /** Where a path in this layer ends up in the whole scene. */
  toStage: (path: string) => string;
}

/** One thing in a USD scene. Of its opinions, the first that speaks of a field decides it. */
export class Prim {
  readonly children: Prim[] = [];

  constructor(
    readonly path: string,
    readonly parent: Prim | undefined,
    readonly opinions: Opinion[],
  ) {}

  get name(): string {
    return this.path.slice(this.path.lastIndexOf('/') + 1);
  }

  /** A field of the prim itself, or of one of its properties. */
  field(name: string, property?: string): Value | undefined {
    return this.find(name, property)?.value;
  }

  propertyNames(): string[] {
    return this.opinions.flatMap(({ layer, path }) => wordsOf(layer.get(path)?.get('properties')));
  }

  /** A room does not move, so the first of a series in time stands for it. */
  value(property: string): Value | undefined {
    return this.field('default', property) ?? listOf(this.field('timeSamples', property))[0];
  }

  numbers(property: string): Numbers | undefined {
    return numbersOf(this.value(property));
  }

  word(property: string): string | undefined {
    return wordsOf(this.value(property))[0];
  }

  /** The path of the file that a property names. */
  file(property: string): string | undefined {
    const found = this.find('default', property);
    const asset = linksOf(found?.value)[0]?.asset;
    return found && asset ? found.opinion.folder + asset : undefined;
  }

  /** The path that a relationship or a connection leads to. */
  target(property: string): string | undefined {
    const found = this.find('connectionPaths', property) ?? this.find('targetPaths', property);
    const path = linksOf(found?.value)[0]?.path;
    if (!found || !path) return undefined;
    return path.startsWith('/') ? found.opinion.toStage(path) : `/${insidePath(`.${this.path}/${path}`)}`;
  }

  /** The chosen variants, as steps of a path. */
  variantNames(): string[] {
    const chosen = new Map<string, string>();
    for (const { layer, path } of this.opinions) {
      const choices = layer.get(path)?.get('variantSelection');
      for (const [set, variant] of choices instanceof Map ? choices : [])
        if (!chosen.has(set)) chosen.set(set, `{${set}=${wordsOf(variant)[0]}}`);
    }
    return [...chosen.values()];
  }

  private find(name: string, property?: string): { value: Value; opinion: Opinion } | undefined {
    for (const opinion of this.opinions) {
      const value = opinion.layer.get(property ? `${opinion.path}.${property}` : opinion.path)?.get(name);
      if (value !== undefined && value !== '') return { value, opinion };
    }
    return undefined;
  }
}
