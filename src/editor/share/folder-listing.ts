/** Relative to the page. With `?after=VERSION`, the answer is empty while the folder is still at that version. */
export const FOLDER_PATH = 'level-folder';

export interface FolderFile {
  /** Without `.json`. */
  name: string;
  /** The last version that was a sound level, if there has been one. */
  text?: string;
  /** What is wrong with the file as it is now. */
  error?: string;
}

/** What `roomhop serve --levels` tells the page. */
export interface FolderListing {
  version: string;
  files: FolderFile[];
}
