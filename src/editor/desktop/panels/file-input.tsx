import type { JSX } from 'preact';

/** Goes inside a `label` with the class "button", which it covers. */
export function FileInput({
  accept,
  onFile,
}: {
  accept?: string;
  onFile: (file: File) => void;
}): JSX.Element {
  const onChange = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    const file = input.files?.item(0);
    if (file) onFile(file);
    // Or choosing that file again would not be a change.
    input.value = '';
  };
  return <input type="file" accept={accept} onChange={onChange} />;
}
