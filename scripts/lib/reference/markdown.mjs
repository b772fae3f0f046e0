// The pieces of Markdown that the reference's pages share.
import { descriptionOf, fieldsOf, typeOf } from "../../../wasm/dist/cli/reference/fields.js";

export const page = (...blocks) => `${blocks.flat().filter(Boolean).join("\n\n")}\n`;

export const anchorLink = (name) => `[${name}](#${name.toLowerCase().replace(/[^\w-]/g, "")})`;

export function table(headings, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return rows.length > 0 ? [headings, headings.map(() => "---"), ...rows].map(line).join("\n") : "";
}

export function fieldTable(fields) {
  const row = ({ path, required, type, description }) => [`\`${path}\`${required ? " \\*" : ""}`, type, description];
  return table(["Field", "Type", "Description"], fields.map(row));
}

/** A heading, the description, and the fields. A schema without fields shows its type. */
export function section(heading, schema, naming, keep = () => true) {
  const fields = fieldsOf(schema, naming);
  const body = fields.length > 0 ? fieldTable(fields.filter(keep)) : `Type: ${typeOf(schema, naming)}.`;
  return [heading, descriptionOf(schema), body];
}

/**
 * Links to each titled definition on the same page, unless `elsewhere` has a link for it. `sections` then describes
 * those that were linked to.
 */
export function linkedDefinitions(titleOf, elsewhere = {}) {
  const linked = new Map();
  const naming = (name, definition) => {
    if (name in elsewhere) return elsewhere[name];
    const title = titleOf(name);
    if (title && !linked.has(title)) linked.set(title, definition);
    return title && anchorLink(title);
  };
  const sections = () => {
    const written = [];
    // The loop also reaches the definitions that are linked to while it runs.
    for (const [title, definition] of linked) written.push(...section(`### ${title}`, definition, naming));
    return written;
  };
  return { naming, sections };
}
