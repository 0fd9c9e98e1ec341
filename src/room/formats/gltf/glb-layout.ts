export const GLB = {
  magic: 0x46546c67,
  version: 2,
  headerBytes: 12,
  chunkHeaderBytes: 8,
  json: 0x4e4f534a,
  binary: 0x004e4942,
} as const;
