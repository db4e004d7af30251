// This module stores what a reload must not lose. The case is small, and is written to local
// storage before the next keystroke. The results are large, and go to the browser's database. The
// page still works if the browser stores nothing.

/** @param {string} key */
export function recallNow(key) {
  try {
    return JSON.parse(localStorage.getItem(`hxopt.${key}`) || 'null');
  } catch (error) {
    return null;
  }
}

/**
 * @param {string} key
 * @param {unknown} value
 * @returns {boolean} The result is true if the value was stored.
 */
export function rememberNow(key, value) {
  try {
    localStorage.setItem(`hxopt.${key}`, JSON.stringify(value));
    return true;
  } catch (error) {
    return false;
  }
}

/**
 * @param {IDBRequest} request
 * @returns {Promise<any>}
 */
function outcome(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** @type {Promise<IDBDatabase> | undefined} */
let database;

/** @param {(shelf: IDBObjectStore) => IDBRequest} use */
async function onShelf(use) {
  try {
    if (!database) {
      const opening = indexedDB.open('hxopt', 1);
      opening.onupgradeneeded = () => opening.result.createObjectStore('results');
      database = outcome(opening);
    }
    return await outcome(use((await database).transaction('results', 'readwrite').objectStore('results')));
  } catch (error) {
    return undefined;
  }
}

/** @param {string} key */
export function recall(key) {
  return onShelf((shelf) => shelf.get(key));
}

/**
 * @param {string} key
 * @param {unknown} value
 */
export function remember(key, value) {
  return onShelf((shelf) => shelf.put(value, key));
}
