import path from 'node:path';
import typescript from 'typescript';

const ENTRY = 'src/api/web.ts';
const RELATIVE_IMPORT = /(from |import\()(['"])(\.\.?\/[^'"]+)\2/g;

/** Writes the API's types: its entry's declarations, and only those that they lead to. */
export function writeDeclarations(folder) {
  const { config } = typescript.readConfigFile('tsconfig.json', typescript.sys.readFile);
  const { options } = typescript.parseJsonConfigFileContent(config, typescript.sys, '.');
  const emitting = {
    noEmit: false,
    noCheck: true,
    incremental: false,
    declaration: true,
    emitDeclarationOnly: true,
  };
  const program = typescript.createProgram([ENTRY], {
    ...options,
    ...emitting,
    tsBuildInfoFile: undefined,
    types: [],
  });
  const waiting = new Set([path.resolve(ENTRY)]);
  for (const file of waiting) {
    program.emit(program.getSourceFile(file), (_, text) => {
      // Node's way of resolving modules needs the extension.
      const withExtensions = text.replace(RELATIVE_IMPORT, (__, keyword, quote, target) => {
        waiting.add(path.resolve(path.dirname(file), `${target}.ts`));
        return `${keyword}${quote}${target}.js${quote}`;
      });
      typescript.sys.writeFile(
        path.join(folder, path.relative('src', file).replace(/\.ts$/, '.d.ts')),
        withExtensions,
      );
    });
  }
}
