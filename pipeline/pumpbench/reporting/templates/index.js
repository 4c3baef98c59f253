const table = document.getElementById("tests");
const rows = [...table.tBodies[0].rows];
const texts = rows.map((row) => row.textContent.toLowerCase());
const search = document.getElementById("search");

search.addEventListener("input", () => {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  rows.forEach((row, index) => (row.hidden = !words.every((word) => texts[index].includes(word))));
  const shown = rows.filter((row) => !row.hidden).length;
  document.getElementById("count").textContent = words.length ? `${search.dataset.found} ${shown}` : "";
});

const collator = new Intl.Collator(undefined, { numeric: true });
const headers = [...table.tHead.rows[0].cells];
headers.forEach((header, column) =>
  header.addEventListener("click", () => {
    const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    headers.forEach((other) => other.removeAttribute("aria-sort"));
    header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const compare = (one, other) =>
      "order" in one.dataset
        ? one.dataset.order - other.dataset.order
        : collator.compare(one.textContent, other.textContent);
    const sorted = [...rows].sort((one, other) => sign * compare(one.cells[column], other.cells[column]));
    table.tBodies[0].append(...sorted);
  }),
);
