// The entry of embed.html, for iframes: its query holds the element's options, its fragment the link.

import "./element.js";

const element = /** @type {Element} */ (document.querySelector("codes-explorer"));
const options = new URLSearchParams(location.search);
for (const name of ["theme", "hide", "autoplay"]) {
  const value = options.get(name);
  if (value !== null) element.setAttribute(name, value);
}

const follow = () => element.setAttribute("scenario", location.hash);
addEventListener("hashchange", follow);
follow();
