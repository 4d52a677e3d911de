//! Linters and tests.

use std::panic::resume_unwind;
use std::thread;

use anyhow::Result;

use crate::node;
use crate::process::{Run, announce, command};
use crate::site::{self, Profile};
use crate::wasm_toolchain::{TARGET, WasmToolchain};

pub fn everything() -> Result<()> {
    lint()?;
    // Most of a release build keeps just one core busy.
    thread::scope(|scope| {
        let build = scope.spawn(|| site::build(Profile::Release));
        native_tests().and(build.join().unwrap_or_else(|cause| resume_unwind(cause)))
    })?;
    browser_tests(&[])
}

pub fn lint() -> Result<()> {
    for (subcommand, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if command("cargo", &[subcommand, "--version"])
            .answer()
            .is_none()
        {
            announce(&format!("Installing {component}"));
            command("rustup", &["component", "add", component]).run()?;
        }
    }
    announce("Checking the format");
    command("cargo", &["fmt", "--all", "--check"]).run()?;

    announce("Linting the Rust that runs natively");
    command("cargo", &["clippy", "--workspace", "--all-targets"])
        .args(["--", "-D", "warnings"])
        .run()?;

    announce("Linting the Rust that runs in the browser");
    // Called by name, because `cargo clippy` prefers rustup's copy to the one on PATH.
    WasmToolchain::with(&[])?
        .command("cargo-clippy", &["clippy", "--target", TARGET])
        .args(["--workspace", "--exclude", "xtask", "--exclude", "fuzz"])
        .arg("--all-features")
        .args(["--", "-D", "warnings"])
        .run()?;

    announce("Linting and type-checking the JavaScript");
    node::package_command("eslint", &["--max-warnings", "0", "."])?.run()?;
    node::package_command("tsc", &["--checkJs", "--project", "."])?.run()
}

fn native_tests() -> Result<()> {
    announce("Running the native tests");
    command("cargo", &["test", "--workspace"]).run()
}

/// Tests the `dist/` that was built last.
pub fn browser_tests(filters: &[&str]) -> Result<()> {
    announce("Testing dist/ in Chromium and Node");
    node::playwright("dist")?.args(filters).run()?;
    announce("Testing the main flows in Firefox");
    node::playwright("firefox")?
        .arg("--pass-with-no-tests")
        .args(filters)
        .run()
}
