// Files in, by picker or drop, and files out.
import { html, nothing, type TemplateResult } from "lit";

export interface FileDrop {
  label: string;
  hint?: string;
  multiple?: boolean;
  onFiles: (files: File[]) => void;
}

/** It takes any file: under an `accept` list, Android's picker greys out CSV and JSON files. */
export function fileDrop({ label, hint, multiple, onFiles }: FileDrop): TemplateResult {
  const take = (list: FileList | null | undefined) => {
    if (list?.length) onFiles([...list]);
  };
  const drag = (event: DragEvent) => {
    event.preventDefault();
    (event.currentTarget as HTMLElement).classList.toggle("over", event.type === "dragover");
    if (event.type === "drop") take(event.dataTransfer?.files);
  };
  const pick = (event: Event) => {
    const input = event.target as HTMLInputElement;
    take(input.files);
    // Lets the same file be picked again once it has been corrected.
    input.value = "";
  };
  return html`<label class="drop" @dragover=${drag} @dragleave=${drag} @drop=${drag}>
    <input class="visually-hidden" type="file" ?multiple=${multiple} @change=${pick} />
    <span class="button">${label}</span>
    ${hint ? html`<span class="hint">${hint}</span>` : nothing}
  </label>`;
}

export async function bytesOf(file: Blob): Promise<Uint8Array> {
  return new Uint8Array(await file.arrayBuffer());
}

export function download(name: string, text: string, type = "application/json"): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type }));
  link.download = name;
  link.click();
  // Safari reads the address only after the user has confirmed the download.
  setTimeout(() => {
    URL.revokeObjectURL(link.href);
  }, 60_000);
}
