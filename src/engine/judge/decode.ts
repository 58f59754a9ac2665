const SNIFFED_BYTES = 1024;

/** Without a byte-order mark, UTF-16 shows by the zero half of each digit. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const mostlyZero = (parity: number): boolean =>
    head.filter((byte, i) => byte === 0 && i % 2 === parity).length > head.length / 4;
  if (mostlyZero(1)) return 'utf-16le';
  return mostlyZero(0) ? 'utf-16be' : undefined;
}

/** The text of a file saved as UTF-8, UTF-16 or a Windows code page, without its byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  // A one-byte Ctrl-Z may have been appended to two-byte text.
  const stray = order && bytes.length % 2 === 1 && bytes.at(-1) === 0x1a;
  if (order) return new TextDecoder(order).decode(stray ? bytes.subarray(0, -1) : bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Digits, signs and the no-break space are the same in the common code pages.
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
