export const decodeText = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);
