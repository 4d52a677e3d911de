import { defineConfig } from "@playwright/test";

export default defineConfig({
  projects: [
    { name: "dist", testDir: "tests", testIgnore: ["hosts/**", "bench/**"] },
    { name: "bench", testDir: "tests/bench", timeout: 600_000, workers: 1 },
    {
      name: "firefox",
      testDir: "tests/browser",
      grep: /@main/,
      // This channel drives a stock Firefox. From 1.65 on, Playwright sends it a command that ESR 153 lacks.
      use: { browserName: "firefox", channel: "moz-firefox", launchOptions: { executablePath: process.env.FIREFOX } },
    },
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
