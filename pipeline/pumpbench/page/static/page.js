// The server draws every screen. These scripts only fetch one again and swap parts of it in.

export function complain(text) {
  const box = document.getElementById("mistake");
  box.textContent = text;
  box.hidden = !text;
}

export function swap(html, selector, isWanted = () => true) {
  const fresh = new DOMParser().parseFromString(html, "text/html");
  for (const old of document.querySelectorAll(selector)) {
    const part = fresh.getElementById(old.id);
    if (part && isWanted(old, part)) old.replaceWith(part);
  }
  return fresh;
}

// With this, the server gives a refusal as bare words.
export const headers = { Accept: "text/plain" };

let rounds = Number(document.querySelector("main").dataset.rounds);
let isEdited = false;
document.addEventListener("input", (event) => (isEdited ||= event.target.type !== "search"));

async function follow() {
  try {
    const state = await (await fetch("/rounds")).json();
    document.getElementById("offline").hidden = true;
    document.getElementById("working").hidden = !state.working;
    if (state.rounds !== rounds && !state.working) {
      rounds = state.rounds;
      if (document.getElementById("waiting")) return location.reload();
      if (document.querySelector("main [data-live]") && !isEdited) {
        const html = await (await fetch(location.href)).text();
        swap(html, "[data-live]", (old, part) => !isEdited && (!old.dataset.live || old.dataset.live !== part.dataset.live));
      }
    }
  } catch {
    document.getElementById("offline").hidden = false;
  }
  setTimeout(follow, 300);
}
follow();
