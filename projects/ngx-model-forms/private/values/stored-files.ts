/** What there is to show of a `File`, or of the name or address that stands for a stored one. */
export interface FileFacts {
  /** Empty for a `data:` address, which has none. */
  readonly name: string;
  /** Set where the text is an address that is safe to link to: on the web, or a path from the site's root. */
  readonly link?: string;
  /** Set where the text is an address that may give a picture. */
  readonly image?: string;
}

const WEB_ADDRESS = /^(https?:\/\/|\.{0,2}\/)\S/i;
/** The extension of a picture, or none at all, as `/photos/7` has. */
const IMAGE_NAME = /^[^.]*$|\.(a?png|avif|bmp|gif|jpe?g|svg|webp)$/i;

function decoded(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

export function factsOfFile(file: unknown): FileFacts {
  if (typeof file !== 'string') return { name: String(Object(file).name ?? '') };
  if (file.startsWith('data:'))
    return { name: '', image: file.startsWith('data:image/') ? file : undefined };
  const isAddress = WEB_ADDRESS.test(file);
  const path = isAddress ? file.split(/[?#]/)[0] : file;
  const name = path.split('/').filter(Boolean).at(-1) ?? file;
  if (!isAddress) return { name };
  return { name: decoded(name), link: file, image: IMAGE_NAME.test(name) ? file : undefined };
}
