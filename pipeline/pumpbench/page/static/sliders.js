import { complain, headers, swap } from "./page.js";

const form = document.getElementById("sliders");
const address = () => `${location.pathname}?${new URLSearchParams(new FormData(form))}`;
let isAsking = false;

// One request at a time, and then another if the slider has moved meanwhile.
async function ask() {
  const asked = address();
  isAsking = true;
  try {
    const reply = await fetch(asked, { headers });
    const text = await reply.text();
    complain(reply.ok ? "" : text);
    if (reply.ok) swap(text, "[data-slid]");
  } finally {
    isAsking = false;
  }
  if (address() !== asked) ask();
  else history.replaceState(null, "", asked);
}

form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", ({ target }) => {
  if (target.value === "") return;
  for (const twin of target.closest(".slider").querySelectorAll("input")) {
    if (twin !== target) twin.value = target.value;
  }
  if (!isAsking) ask();
});
