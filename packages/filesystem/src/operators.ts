// What plugins find on `operator`.
export {
  copyFile,
  createDirectory,
  createFile,
  createNestedDirectory,
  moveFile,
  removeEmptyDirectory,
  removeFile,
  renameFile,
  writeFileContent,
} from './change.ts';
export {fromBase64, toBase64} from './content.ts';
export {crawlDirectory, findFile} from './find.ts';
export {
  findFileUp,
  getFile,
  getFileContent,
  getFilename,
  getFileType,
  getParentDirectory,
  getRootDirectory,
  readDirectory,
  readFileContent,
} from './read.ts';
