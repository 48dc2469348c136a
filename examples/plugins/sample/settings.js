import {readFileSync} from 'node:fs';

export function readVersion(file) {
  try {
    return readFileSync(file, 'utf8').substr(0, 8);
  } catch (error) {
    console.error(error.code);

    throw new Error(`Cannot read ${file}`);
  }
}
