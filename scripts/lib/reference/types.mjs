// Runs TypeDoc, which writes a page for each of the package's exports.
import { fileURLToPath } from "node:url";
import { Application } from "typedoc";

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));

/** Writes the pages into `folder`, and returns TypeDoc's model of the exports. */
export async function writeTypePages(folder) {
  const app = await Application.bootstrapWithPlugins({
    name: "The package's exports",
    entryPoints: [beside("exports.ts")],
    tsconfig: beside("tsconfig.json"),
    plugin: ["typedoc-plugin-markdown"],
    out: folder,
    router: "structure",
    readme: "none",
    sort: ["source-order"],
    logLevel: "Warn",
    // The package's build has checked the types already.
    skipErrorChecking: true,
    disableSources: true,
    excludeExternals: true,
    hidePageHeader: true,
    useCodeBlocks: true,
    indexFormat: "table",
    parametersFormat: "table",
    typeDeclarationFormat: "table",
    propertyMembersFormat: "table",
    tableColumnSettings: { hideInherited: true, hideOverrides: true, hideSources: true },
  });
  const project = await app.convert();
  if (project) await app.generateOutputs(project);
  if (!project || app.logger.hasErrors()) throw new Error("TypeDoc could not write the reference.");
  return project;
}
