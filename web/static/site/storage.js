// The phone's own copies: each project as last fetched, and the entries made since.
const opened = new Promise((resolve, reject) => {
  const request = indexedDB.open("precast-site", 1);
  request.onupgradeneeded = () => {
    request.result.createObjectStore("projects", { keyPath: "id" });
    request.result.createObjectStore("entries", { keyPath: "order", autoIncrement: true });
  };
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});

// It settles only once the change is on the disk.
async function transact(names, mode, act) {
  const transaction = (await opened).transaction(names, mode, { durability: "strict" });
  const requests = names.map((name) => act(transaction.objectStore(name)));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(requests.map(({ result }) => result));
    transaction.onabort = () => reject(transaction.error);
  });
}

const read = (...names) => transact(names, "readonly", (store) => store.getAll());
const shelf = (name) => ({
  all: async () => (await read(name))[0],
  put: (value) => transact([name], "readwrite", (store) => store.put(value)),
  remove: (key) => transact([name], "readwrite", (store) => store.delete(key)),
});

// At one moment: an old copy, read just before its entries were cleared, would take the screen back in time.
export const projectsAndEntries = () => read("projects", "entries");
export const projects = shelf("projects");
export const entries = shelf("entries");
