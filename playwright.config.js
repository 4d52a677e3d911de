import { defineConfig } from "@playwright/test";

export default defineConfig({
  projects: [
    { name: "dist", testDir: "tests", testIgnore: ["hosts/**", "bench/**"] },
    { name: "bench", testDir: "tests/bench", timeout: 600_000, workers: 1 },
    { name: "hosts", testDir: "tests/hosts", timeout: 1_800_000 },
  ],
  timeout: 90_000,
  expect: { timeout: 20_000 },
  workers: 2,
  forbidOnly: true,
  reporter: "list",
  use: {
    viewport: { width: 1280, height: 720 },
    launchOptions: {
      executablePath: process.env.CHROMIUM,
      args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
    },
  },
});
