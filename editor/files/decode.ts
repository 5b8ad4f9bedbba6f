import { checkSize } from '../model/limits.js';

/** The standard asks for the declaration in the first 1,024 bytes; browsers look further, and so do we. */
const DECLARATION_RANGE = 65_536;

const NOT_MARKUP = /<!--[^]*?(?:-->|$)|<(script|style|title|textarea)\b[^]*?(?:<\/\1|$)/gi;
const META_CHARSET = /<meta\s(?:[^<>]*\s)?charset\s*=\s*["']?\s*([\w:.-]+)/i;
const META_CONTENT_TYPE =
  /<meta(?=\s)(?=[^<>]*http-equiv\s*=\s*["']?content-type)[^<>]*charset\s*=\s*["']?([\w:.-]+)/i;
const XML_ENCODING = /^<\?xml\s[^>]*encoding\s*=\s*["']([\w:.-]+)/i;

/** The encoding that the first bytes give away: a byte-order mark, or the zero bytes of UTF-16. */
export function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = new TextDecoder('latin1')
    .decode(bytes.subarray(0, DECLARATION_RANGE))
    .replace(NOT_MARKUP, '');
  const label = (META_CHARSET.exec(start) ?? META_CONTENT_TYPE.exec(start) ?? XML_ENCODING.exec(start))?.[1];
  if (!label) return undefined;
  try {
    const { encoding } = new TextDecoder(label);
    // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
    return encoding.startsWith('utf-16') ? 'utf-8' : encoding;
  } catch {
    throw new Error(
      `The file declares the encoding “${label}”, which browsers do not know. Save it as UTF-8.`,
    );
  }
}

function isValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/**
 * The text of an HTML file, by its byte-order mark, else its declared encoding, else as UTF-8.
 * Throws rather than guess, because a wrong guess would be saved into the page for good.
 */
export function decode(bytes: Uint8Array): string {
  const named = markedEncoding(bytes) ?? declaredEncoding(bytes);
  const encoding = named ?? 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes('\0')) {
    // What is no text has no embedded files, so all of it counts.
    checkSize(bytes.length);
    throw new Error('The file is not HTML text. Choose a file that ends in .html.');
  }

  const damage = text.indexOf('\uFFFD');
  if (damage < 0 || isValid(bytes, encoding)) return text;
  const line = text.slice(0, damage).split(/\r\n?|\n/).length;
  throw new Error(
    named
      ? `Line ${line} is not valid ${named.toUpperCase()}, the encoding that the file declares. Save it as UTF-8.`
      : `Line ${line} is not UTF-8, and the file names no other encoding. Save it as UTF-8, or declare its encoding with <meta charset>.`,
  );
}
