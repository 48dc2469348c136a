/** A failure whose message is complete and meant for the user. */
export class DiskError extends Error {
  override name = 'DiskError';
}

/** A path that was left alone. `reason` continues a sentence that starts with the path: "is read-only". */
export interface Problem {
  path: string;
  reason: string;
  rule?: string;
}

const CAUSES: Record<string, string> = {
  EACCES: 'permission denied',
  EPERM: 'the operation is not permitted',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is larger than this process may write',
  ENOENT: 'no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EISDIR: 'it is a folder',
  EEXIST: 'it exists already',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
  EBUSY: 'another program is using it',
  EMFILE: 'too many files are open',
  EIO: 'the disk reported an input/output error',
};

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** Why a system call failed, in words and without the paths that Node puts in its message. */
export function causeOf(error: unknown): string {
  const code = codeOf(error) ?? '';

  if (Object.hasOwn(CAUSES, code)) return `${CAUSES[code]} (${code})`;

  return error instanceof Error ? error.message : String(error);
}
