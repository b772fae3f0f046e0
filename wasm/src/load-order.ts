/** The ids of the tariffs that a tariff file's text builds on. */
export function basesOf(json: string): string[] {
  return Array.from(json.matchAll(/"(?:extends|sameAs)"\s*:\s*"([^"/]+)/g), ([, id]) => id ?? "");
}

function idOf(json: string): unknown {
  try {
    return (JSON.parse(json) as { id?: unknown }).id;
  } catch {
    return undefined; // The core names the fault when the file is added.
  }
}

/** Orders tariff files so that each comes after those it builds on, and otherwise as given. */
export function inLoadOrder<File>(files: readonly File[], textOf: (file: File) => string): File[] {
  const entries = files.map((file) => ({ file, id: idOf(textOf(file)), bases: basesOf(textOf(file)), seen: false }));
  const ordered: File[] = [];
  const visit = (entry: (typeof entries)[number]): void => {
    if (entry.seen) return;
    entry.seen = true;
    for (const base of entry.bases) entries.filter(({ id }) => id === base && id !== entry.id).forEach(visit);
    ordered.push(entry.file);
  };
  entries.forEach(visit);
  return ordered;
}
