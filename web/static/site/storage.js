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
async function transact(name, mode, act) {
  const transaction = (await opened).transaction(name, mode, { durability: "strict" });
  const request = act(transaction.objectStore(name));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

const shelf = (name) => ({
  all: () => transact(name, "readonly", (store) => store.getAll()),
  put: (value) => transact(name, "readwrite", (store) => store.put(value)),
  remove: (key) => transact(name, "readwrite", (store) => store.delete(key)),
});

export const projects = shelf("projects");
export const entries = shelf("entries");
