const unreadable = new WeakSet<object>();

/** Whether a file only stands for something that was dropped: a folder where none is wanted, or what failed to open. */
export const isUnreadable = (file: File): boolean => unreadable.has(file);

function standIn(name: string): File {
  const file = new File([], name);
  unreadable.add(file);
  return file;
}

async function filesBelow(entry: FileSystemEntry): Promise<File[]> {
  try {
    if (entry.isFile) {
      const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
      // As a picked folder's files have it.
      return [Object.defineProperty(file, 'webkitRelativePath', { value: entry.fullPath.slice(1) })];
    }
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const files: File[][] = [];
    // Entries come in batches, until an empty one.
    for (;;) {
      const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
      if (!batch.length) return files.flat();
      files.push(...(await Promise.all(batch.map(filesBelow))));
    }
  } catch {
    return [standIn(entry.name)];
  }
}

/** The files of a drop; with `folders`, those inside its folders too. Call it during the event. */
export async function droppedFiles({ items }: DataTransfer, folders: boolean): Promise<File[]> {
  const found = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    if (entry?.isDirectory) return folders ? filesBelow(entry) : [standIn(entry.name)];
    return item.getAsFile() ?? [];
  });
  return (await Promise.all(found)).flat();
}
