import { readLevel } from '../../level/format/read';

/** In the order that they are offered. Each is a file in `src/editor/templates`. */
export const TEMPLATE_FILES = ['tea-time', 'treasure-hunt', 'hot-floor', 'night-watch'];

/** A small, whole level to start from. */
export interface Template {
  name: string;
  description: string;
  text: string;
}

async function loadTemplate(file: string): Promise<Template> {
  const { default: text } = (await import(/* webpackMode: "eager" */ `../templates/${file}.json`, {
    with: { type: 'text' },
  })) as { default: string };
  const { name, description = '' } = readLevel(text, file);
  return { name, description, text };
}

export const loadTemplates = (): Promise<Template[]> => Promise.all(TEMPLATE_FILES.map(loadTemplate));
