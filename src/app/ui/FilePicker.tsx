import type { ReactElement, Ref } from 'react';

interface FilePickerProps {
  /** A click on it opens the system's dialog. */
  ref: Ref<HTMLInputElement>;
  multiple?: boolean;
  onPick: (files: File[]) => void;
}

/** It has no `accept`, with which iOS greys out the extensions that it does not know. Readers name what they refuse. */
export function FilePicker({ onPick, ...rest }: FilePickerProps): ReactElement {
  return (
    <input
      {...rest}
      type="file"
      hidden
      onChange={({ target }) => {
        if (target.files?.length) onPick([...target.files]);
        target.value = '';
      }}
    />
  );
}
