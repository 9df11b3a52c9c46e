// Files and folders that are dropped on the page.

async function filesInEntry(entry) {
  if (entry.isFile) {
    return [picked(await new Promise((resolve, reject) => entry.file(resolve, reject)), entry.fullPath.slice(1))];
  }
  const reader = entry.createReader();
  const found = [];
  for (;;) {
    const entries = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) {
      return found.flat();
    }
    found.push(...(await Promise.all(entries.map(filesInEntry))));
  }
}

// A handle leaves out files whose names Chromium thinks unsafe, such as app.lnk, and does not say so.
async function filesInHandle(handle, path = handle.name) {
  if (handle.kind === 'file') {
    return [{ ...picked(await handle.getFile(), path), mayLackSiblings: true }];
  }
  const found = [];
  for await (const child of handle.values()) {
    found.push(await filesInHandle(child, `${path}/${child.name}`));
  }
  return found.flat();
}

// An item can be asked only while the drop is being handled, so nothing here may wait before it asks.
async function filesInItem(item) {
  const entry = item.webkitGetAsEntry();
  if (!entry?.isDirectory) {
    return [picked(item.getAsFile())];
  }
  // Chromium reads an entry through an address of the page's origin, and a page from disk has none.
  if (location.protocol === 'file:' && item.getAsFileSystemHandle) {
    return filesInHandle(await item.getAsFileSystemHandle());
  }
  return filesInEntry(entry);
}

// Anywhere on the page: a browser would otherwise open a dropped file in place of it.
ondragover = (event) => event.preventDefault();
ondrop = (event) => {
  const items = [...event.dataTransfer.items].filter(({ kind }) => kind === 'file');
  if (items.length === 0 || event.target === $('source')) {
    return;
  }
  event.preventDefault();
  add(Promise.all(items.map(filesInItem)).then((found) => found.flat()));
};
