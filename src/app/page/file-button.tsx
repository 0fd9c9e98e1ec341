import type { JSX } from 'preact';

interface Props {
  label: string;
  onFiles: (files: File[]) => void;
  multiple?: boolean;
}

/** A file input that looks like a button. It accepts any file, since a format is told from the content. */
export function FileButton({ label, onFiles, multiple }: Props): JSX.Element {
  const take = (input: HTMLInputElement): void => {
    const files = [...(input.files ?? [])];
    // So that choosing the same file again is a change too.
    input.value = '';
    if (files.length > 0) onFiles(files);
  };
  return (
    <label class="button">
      {label}
      <input type="file" multiple={multiple} onChange={(event) => take(event.currentTarget)} />
    </label>
  );
}
