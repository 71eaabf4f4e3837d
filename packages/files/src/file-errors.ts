import { DotwireError, messageOf } from "#core";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder. Check the path.",
  ENOTDIR: "part of the path is not a folder. Check the path.",
  EISDIR: "it is a folder. Name a file.",
  EACCES: "permission is denied. Check its owner and mode.",
  EPERM: "permission is denied. Check its owner and mode.",
  EROFS: "the file system is read-only. Choose another place.",
  ENOSPC: "the disk is full. Free some space.",
};

/** Words a failed file operation for the user. */
export function fileError(verb: string, path: string, error: unknown): DotwireError {
  if (error instanceof DotwireError) return error;
  const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
  return new DotwireError(`Cannot ${verb} ${path}: ${reason}`, { cause: error });
}
