import { capitalized, isWindowsDevice } from '../names/words';

const MAX_LENGTH = 40;

/** The forms of an app's name. They hold nothing that code, markup or a path would have to escape. */
export interface AppName {
  /** For the package and the Angular project, such as `book-store`. */
  id: string;
  /** For people, such as `Book Store`. */
  title: string;
}

/** Reads a name such as `book-store` or `BookStore`, and throws on one that an app cannot have. */
export function parseAppName(name: string): AppName {
  const fault = faultOf(name);
  if (fault) throw new Error(`${JSON.stringify(name)} cannot be the app's name: ${fault}`);
  const words = name.split(/[-_.]|(?<=[a-z\d])(?=[A-Z])/);
  return {
    id: words.join('-').toLowerCase(),
    title: words.map(capitalized).join(' '),
  };
}

function faultOf(name: string): string | undefined {
  if (name.length > MAX_LENGTH) return `it has more than ${MAX_LENGTH} characters.`;
  if (/[/\\]|^\.+$/.test(name)) {
    return 'it is a path. Go to the folder that is to hold the app, and give only a name.';
  }
  if (isWindowsDevice(name) || name.toLowerCase() === 'node_modules')
    return 'a folder of that name has a meaning of its own.';
  if (/^[a-z][a-z\d]*([-_.][a-z\d]+)*$/i.test(name)) return undefined;
  return 'begin with a letter, and use the letters a to z, digits and hyphens, as in "book-store". The name that users see can be any text: change it in environment.ts afterwards.';
}
