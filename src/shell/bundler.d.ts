interface ImportMeta {
  webpackContext(folder: string, options: { regExp: RegExp }): (file: string) => unknown;
}

declare module '*.css';
