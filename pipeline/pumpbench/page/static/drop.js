import { complain, headers } from "./page.js";

const zone = document.getElementById("drop");
const limits = JSON.parse(zone.dataset.limits);
const ending = (name) => name.match(/\.[^.]*$/)?.[0] ?? "";
const stem = (name) => name.slice(0, name.length - ending(name).length);
const isFacts = (file) => /\.ya?ml$/i.test(file.name);

async function upload(files) {
  complain("");
  const stems = new Map(); // a facts file follows its readings, if they had to take another name
  const pages = [];
  for (const file of [...files].sort((one, other) => isFacts(one) - isFacts(other))) {
    const [largest, refusal] = limits[ending(file.name).toLowerCase()] ?? limits[""];
    if (file.size > largest) return complain(refusal.replace("{}", () => file.name));
    const name = (isFacts(file) && stems.get(stem(file.name))) || stem(file.name);
    const address = `${zone.dataset.to}?${new URLSearchParams({ name: name + ending(file.name) })}`;
    const reply = await fetch(address, { method: "POST", body: file, headers });
    if (!reply.ok) return complain(await reply.text());
    const kept = await reply.json();
    if (isFacts(file)) continue;
    stems.set(stem(file.name), stem(kept.name));
    pages.push(kept.next);
  }
  if (pages.length === 1) location.assign(pages[0]);
}

const input = zone.querySelector("input");
const take = (files) => upload(files).catch((error) => complain(String(error))).finally(() => (input.value = ""));
input.addEventListener("change", () => take(input.files));
document.addEventListener("dragover", (event) => {
  event.preventDefault();
  zone.classList.add("over");
});
document.addEventListener("dragleave", () => zone.classList.remove("over"));
document.addEventListener("drop", (event) => {
  event.preventDefault();
  zone.classList.remove("over");
  take(event.dataTransfer.files);
});
