// The part of the bill page that is fetched after the first bill: what stands inside its folds and its search list.
export let folds: typeof import("./folds.js") | undefined;

export async function loadFolds(): Promise<void> {
  folds ??= await import("./folds.js");
}
