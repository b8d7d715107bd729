import { importFiles } from '../script.testing.ts';

export function packOf(id, Changes, folder = `/mods/${id}`, manifest = {}) {
  return {
    [`${folder}/manifest.json`]: {
      Name: `${id} mod`,
      UniqueID: id,
      ContentPackFor: { UniqueID: 'Pathoschild.ContentPatcher' },
      ...manifest,
    },
    [`${folder}/content.json`]: { Format: '2.0.0', Changes },
  };
}

export const edit = (Target, Entries, When?) => ({ Action: 'EditData', Target, Entries, When });

/** Keeps lines and items from one import to the next, as a project does. */
export function newProject() {
  const lines = new Map();
  const items = new Map();
  return {
    lines: () => [...lines.values()],
    texts: () => [...lines.values()].map(({ text }) => text).sort(),
    items: (type) => [...items.values()].filter((item) => item.type === type),
    import(files, ...paths) {
      const script = importFiles(files, paths, 'en', [...items.values()]);
      for (const [id, { origin, entry }] of lines) {
        if (
          script.coverage.some(
            (each) => each.origin === origin && (each.entries?.includes(entry) ?? true),
          )
        )
          lines.delete(id);
      }
      for (const line of script.lines) lines.set(line.id, line);
      for (const item of script.items) {
        if (item.value === null) items.delete(`${item.type}:${item.key}`);
        else items.set(`${item.type}:${item.key}`, item);
      }
      return script;
    },
  };
}
