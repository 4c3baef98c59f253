// A row is kept in the browser's storage from its first key until the server has it on disk.
import { complain, headers, swap } from "./page.js";

const form = document.getElementById("entry");
const cells = [...form.querySelectorAll("input[name=cell]")];
const key = `pumpbench ${location.pathname}`;
const state = { unsent: [], typed: [], editing: null, ...JSON.parse(localStorage.getItem(key)) };
const rows = () => [...document.querySelectorAll("#rows tr[data-line]")];
const nextLine = () =>
  Math.max(document.getElementById("rows").dataset.next, ...state.unsent.map((row) => row.line + 1));
let isSending = false;
let leavingFor = null; // a link waits for the rows, or the report would lack them

function show() {
  localStorage.setItem(key, JSON.stringify(state));
  document.getElementById("line").value = state.editing ?? nextLine();
  rows().forEach((row) => row.classList.toggle("editing", Number(row.dataset.line) === state.editing));
  document.getElementById("corrector").hidden = !state.editing;
  const unsent = document.getElementById("unsent");
  unsent.hidden = isSending || !state.unsent.length;
  unsent.lastElementChild.textContent = state.unsent.map((row) => row.cells.join("  ")).join(" | ");
}

function fill(values, editing = null) {
  cells.forEach((cell, index) => (cell.value = values[index] ?? ""));
  Object.assign(state, { typed: values, editing });
  cells[0].focus();
  cells[0].select();
  show();
}

async function send() {
  if (isSending) return;
  isSending = true;
  try {
    while (state.unsent.length) {
      const [row] = state.unsent;
      const body = new URLSearchParams([["line", row.line], ...row.cells.map((each) => ["cell", each])]);
      if (row.correct) body.set("correct", "yes"), body.set("by", form.elements.by.value);
      const reply = await fetch(location.pathname, { method: "POST", body, headers });
      const text = await reply.text();
      if (reply.ok) {
        complain(swap(text, "[data-typed]").getElementById("mistake").textContent);
        form.querySelector("tfoot").scrollIntoView({ block: "nearest" });
      } else {
        // It goes back into the grid to be put right, as soon as the grid is free.
        complain(text);
        if (cells.some((cell) => cell.value)) throw new Error(text);
        fill(row.cells, row.correct ? row.line : null);
      }
      state.unsent.shift();
      show();
      if (!reply.ok) break;
    }
  } catch {
    setTimeout(send, 1000);
  }
  isSending = false;
  show();
  if (leavingFor && !state.unsent.length && !state.typed.some(Boolean)) location.assign(leavingFor);
  leavingFor = null;
}

function edit(row) {
  if (row) fill(JSON.parse(row.dataset.cells), Number(row.dataset.line));
  else fill([]);
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const typed = cells.map((cell) => cell.value.trim());
  if (!typed.some(Boolean) && !state.editing) return;
  state.unsent.push({ line: state.editing ?? nextLine(), cells: typed, correct: Boolean(state.editing) });
  fill([]);
  send();
});
form.addEventListener("input", () => {
  state.typed = cells.map((cell) => cell.value);
  show();
});
form.addEventListener("keydown", (event) => {
  const place = cells.indexOf(event.target);
  if (place < 0) return;
  const isFree = state.editing || !cells.some((cell) => cell.value);
  const at = rows().findIndex((row) => Number(row.dataset.line) === state.editing);
  if (event.key === "Enter" && place < cells.length - 1) cells[place + 1].select(), cells[place + 1].focus();
  else if (event.key === "ArrowUp" && isFree) edit(rows().at(at < 0 ? -1 : Math.max(at - 1, 0)));
  else if (event.key === "ArrowDown" && state.editing) edit(rows()[at + 1]);
  else if (event.key === "Escape" && state.editing) edit(null);
  else return;
  event.preventDefault();
});
form.addEventListener("click", ({ target }) => {
  if (target.matches("#rows button")) edit(target.closest("tr"));
});

document.addEventListener("click", (event) => {
  leavingFor = state.unsent.length ? event.target.closest("a")?.href : null;
  if (leavingFor) event.preventDefault();
});

fill(state.typed, state.editing);
send();
