// Asks for the game's first part. It imports nothing, so it runs while the other scripts still come.

/** @type {string[]} */
const names = JSON.parse(document.getElementById("parts")?.textContent ?? "");

/** Of each part of the game. */
export const addresses = names.map((name) => new URL(name, location.href).href);
export const firstPart = fetch(addresses[0]).catch(() => Response.error());
