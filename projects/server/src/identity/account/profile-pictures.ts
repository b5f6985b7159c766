import { BlobContainer } from '../../blob-storing/blob-container';

export const MAX_PICTURE_SIZE = 1024 * 1024;

/** Users' pictures, each under its user's id. */
export class ProfilePictures extends BlobContainer {}

/** The media type by a file's first bytes. SVG is not among them, because it can hold scripts. */
export function pictureType(bytes: Buffer): string | null {
  const start = bytes.toString('latin1', 0, 12);
  if (start.startsWith('\x89PNG\r\n\x1a\n')) return 'image/png';
  if (start.startsWith('\xff\xd8\xff')) return 'image/jpeg';
  return start.startsWith('RIFF') && start.slice(8) === 'WEBP' ? 'image/webp' : null;
}
