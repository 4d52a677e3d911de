// A link past a limit is refused at once, in a browser that gives a module little memory.

import { LABS, expect, test } from "../support/lab.js";

const SLOWEST_MS = 5000;

test.use({
  launchOptions: [
    // 256 MB.
    ({ launchOptions }, use) => use({ ...launchOptions, args: [...launchOptions.args, "--js-flags=--wasm-max-mem-pages=4096"] }),
    { scope: "worker" },
  ],
});

/** Runs in the page: follows a link, and gives the complaint about it, if any. */
async function follow(root, [link, slowest]) {
  const start = performance.now();
  await new Promise((onhashchange) => {
    addEventListener("hashchange", onhashchange, { once: true });
    location.hash = link;
  });
  do await new Promise((resolve) => setTimeout(resolve));
  while (root.hasAttribute("data-working") && performance.now() - start < slowest);
  return performance.now() - start < slowest ? (root.querySelector("[role=alert]")?.textContent ?? "") : "slow";
}

for (const id of LABS) {
  test(`${id} refuses sizes past its limits`, async ({ lab }) => {
    await lab.open(`#/${id}`);
    const complaintAbout = (query) => lab.root.evaluate(follow, [`#/${id}?${query}`, SLOWEST_MS]);
    // A complaint about a name or a choice lists those that will do.
    const listedFor = async (query) => /one of (.*?)\.?$/.exec(await complaintAbout(query))?.[1].split(", ") ?? [];
    // Not "nonsense" as below: the same link twice in a row is no navigation.
    const hasCodes = (await listedFor("unknown=1")).includes("code");
    for (const code of hasCodes ? (await listedFor("code=nonsense")).map((code) => `code=${code}&`) : [""]) {
      const names = (await listedFor(`${code}nonsense=1`)).filter((name) => name !== "code");
      expect(names.length, code).toBeGreaterThan(0);
      for (const field of [...names.map((name) => `${name}=2000000000`), "damage=x2000000000.2000000000"]) {
        // Some parameters are no size, or have no say in this view, and are accepted. That every size
        // is refused is tested natively, in every_lab.rs.
        expect.soft(await complaintAbout(code + field), code + field).toMatch(/^(This link cannot be opened|$)/);
      }
    }
  });
}
