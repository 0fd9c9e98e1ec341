const KEEP_URL_MS = 60_000;

/** Hands a file to the browser's downloads. The name may be one that a user typed. */
export function download(name: string, content: BlobPart): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content]));
  link.download = name.replace(/[\p{Cc}/\\:*?"<>|]/gu, '-');
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
}
