//! The benchmarks of docs/performance.md.

use std::env::consts::EXE_SUFFIX;
use std::fs;
use std::path::Path;

use anyhow::Result;

use crate::node;
use crate::process::{Run, announce, command, target_folder};
use crate::site::{self, Profile};
use crate::wasm_toolchain::{TARGET, Tool, WasmToolchain};

/// Measures the work whose name contains `filter`.
pub fn run(filter: &str) -> Result<()> {
    if filter != "page" {
        library(filter)?;
    }
    if ["", "page"].contains(&filter) {
        page()?;
    }
    Ok(())
}

fn page() -> Result<()> {
    site::build(Profile::Release)?;
    announce("Building an empty Yew page");
    let toolchain = WasmToolchain::with(&[Tool::WasmBindgen])?;
    toolchain
        .command("cargo", &["build", "--package", "web-app"])
        .args(["--example", "empty_page"])
        .args(["--target", TARGET, "--profile", "small"])
        .run()?;
    bind(
        &toolchain,
        "small/examples/empty_page.wasm",
        Path::new("target/empty-page"),
        "empty_page",
    )?;
    announce("Measuring the page");
    node::playwright("bench")?.arg("--reporter=dot").run()
}

fn library(filter: &str) -> Result<()> {
    let folder = target_folder().join("bench");
    fs::create_dir_all(&folder)?;
    announce("Building the library's benchmarks");
    build_programs(&folder)?;
    build_modules(&folder)?;
    announce("Measuring the library");
    node::browser_script("bench/run.js")?
        .arg(&folder)
        .arg(filter)
        .run()
}

fn build_programs(folder: &Path) -> Result<()> {
    command("cargo", &["build", "--release", "--package", "bench"]).run()?;
    let program = format!("bench{EXE_SUFFIX}");
    fs::copy(
        target_folder().join("release").join(&program),
        folder.join(&program),
    )?;
    command("cc", &["-O2", "bench/plain_search.c", "-o"])
        .arg(folder.join("plain_search"))
        .run()
}

/// One module with the profile of the JavaScript library, and one with that of the page.
fn build_modules(folder: &Path) -> Result<()> {
    let toolchain = WasmToolchain::with(&[Tool::WasmBindgen])?;
    for profile in ["release", "small"] {
        toolchain
            .command("cargo", &["rustc", "--package", "bench", "--lib"])
            .args(["--crate-type", "cdylib"])
            .args(["--target", TARGET, "--profile", profile])
            .run()?;
        bind(
            &toolchain,
            &format!("{profile}/benchmarks.wasm"),
            folder,
            profile,
        )?;
    }
    Ok(())
}

/// Writes a `built` module and its script into `folder`, under `name`.
fn bind(toolchain: &WasmToolchain, built: &str, folder: &Path, name: &str) -> Result<()> {
    toolchain
        .command("wasm-bindgen", &["--target", "web", "--out-name", name])
        .arg("--out-dir")
        .arg(folder)
        .arg(target_folder().join("wasm").join(TARGET).join(built))
        .run()
}
