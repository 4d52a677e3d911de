import { MAIN, expect, test } from "../support/lab.js";

const verdict = (lab) => lab.page.getByRole("region", { name: "Guarantee and outcome" });
const basis = (lab) => lab.page.getByRole("textbox", { name: "Basis" });

test("a basis vector is dragged past the other, and the drag is undone as one", async ({ lab }) => {
  await lab.open("#/lattice");
  await expect(verdict(lab)).toContainText("Goal met");
  // The origin is in row 7, column 10.
  await lab.drag("The plane", [9, 13], [10, 11], [10, 9], [11, 8], [11, 13]);
  await expect(basis(lab)).toHaveValue("(4, 3), (3, −2)");
  await expect(verdict(lab)).toContainText("17 colours");
  await lab.press("Undo");
  await expect(basis(lab)).toHaveValue("(2, 3), (3, −2)");
});

test("the keyboard drags a vector", async ({ lab, page }) => {
  await lab.open("#/lattice");
  await lab.drag("The plane", [9, 13]);
  await page.keyboard.press("Shift+ArrowRight");
  await expect(basis(lab)).toHaveValue("(2, 4), (3, −2)");
});

test("a typed singular basis is explained, and a good one opens in the interleaving lab", async ({ lab }) => {
  await lab.open("#/lattice");
  await basis(lab).fill("(1, 2), (2, 4)");
  await basis(lab).press("Enter");
  await expect(verdict(lab)).toContainText("lie on one line");
  await basis(lab).fill("2 -2 2 2");
  await basis(lab).press("Enter");
  await lab.root.getByText("Store a message on this lattice").click();
  await expect(lab.root).toHaveAttribute("data-lab", "interleaving");
  await expect(lab.page.getByRole("heading", { level: 1 })).toContainText("4 cells");
});

test("a colouring is painted until it meets the goal", async ({ lab }) => {
  await lab.open("#/lattice?view=paint&t=2&size=2&start=blank");
  await lab.drag("Your sheet", [0, 0], [0, 1], [1, 1], [1, 0]);
  await expect(verdict(lab)).toContainText("Goal missed");
  await expect(lab.sentence).toContainText("The weakest cluster has 2 cells");
  await lab.drag("Palette", [0, 1]);
  await lab.drag("Your sheet", [0, 1]);
  await lab.drag("Your sheet", [1, 0]);
  await expect(verdict(lab)).toContainText("Goal met");
});

test("the search runs in the worker to its result", MAIN, async ({ lab, page }) => {
  await lab.open("#/lattice?view=search&t=51&r=6");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("The best lattice has 70 colours");
  expect(page.workers()).toHaveLength(1);
});

test("the cube turns by pointer and by keyboard", MAIN, async ({ lab, page }) => {
  await lab.open("#/lattice-3d");
  const [before, { x, y }] = [await lab.pixels(), await lab.picture.boundingBox()];
  await page.mouse.move(x + 200, y + 200);
  await page.mouse.down();
  await page.mouse.move(x + 290, y + 230, { steps: 3 });
  await page.mouse.up();
  await expect(page).toHaveURL(/turn=36&tilt=45/);
  expect(await lab.pixels()).not.toBe(before);
  await page.keyboard.press("ArrowLeft");
  await expect(page).toHaveURL(/turn=23&tilt=45/);
});

test("a cluster is scratched on the cube and in a layer, and decoded", async ({ lab, page }) => {
  await lab.open("#/lattice-3d?turn=0&tilt=0&side=7");
  await lab.press("Scratch");
  // From straight above, the middle of the cube's room is the middle of layer 0.
  const { x, y, width, height } = await lab.picture.boundingBox();
  await page.mouse.click(x + 16 + (width - 32) * 0.225, y + height / 2);
  await expect(page).toHaveURL(/damage=x0\.3\.3/);
  await lab.drag("Layer 1", [3, 3], [3, 4]);
  await expect(verdict(lab)).toContainText("3 of 3");
  await lab.expectOutcome("corrected");
});

for (const link of ["#/lattice-3d?view=tables&upto=30", "#/lattice?view=search&t=150&r=7"]) {
  test(`a cancelled search stops, keeps what it found, and continues: ${link}`, async ({ lab, page }) => {
    await page.goto(lab.site + link);
    const notice = page.locator(".notice.busy");
    await expect(notice).toContainText("so far");
    await lab.button("Cancel").click();
    await expect(notice).toContainText("Cancelled");
    await lab.settled();
    const stopped = await notice.textContent();
    await page.waitForTimeout(400);
    await expect(notice).toHaveText(stopped);
    await expect(lab.root.locator(".tables table").first()).toBeVisible();
    await lab.button("Continue").click();
    await expect(notice).not.toContainText("Cancelled");
  });
}
