//! Two WebAssembly modules for each lab, so that a visitor fetches only the lab they open.
//!
//! Trunk calls this after it has built the page, with the WebAssembly compiler on the `PATH`.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::Stdio;
use std::{env, fs};

use anyhow::{Context, Result};

use crate::node;
use crate::process::{Run, announce, command, project_root};
use crate::wasm_toolchain::TARGET;

/// Tells this command which profile trunk was started with.
pub const PROFILE: &str = "CODES_EXPLORER_PROFILE";

/// The files `labs/NAME.bin`, each of which only one page fetches.
pub const DATA: [&str; 2] = ["portraits", "glossary"];

pub fn build() -> Result<()> {
    let variable =
        |name| env::var(name).with_context(|| format!("{name} is not set: run `cargo xtask dist`"));
    let (profile, dist) = (
        variable(PROFILE)?,
        PathBuf::from(variable("TRUNK_STAGING_DIR")?),
    );
    announce("Building the labs' modules");
    let script_output = build_archive(&profile)?;
    let archive = Path::new(&variable("CARGO_TARGET_DIR")?)
        .join(TARGET)
        .join(&profile)
        .join("libweb_app.a");

    fs::create_dir_all(dist.join("labs"))?;
    let (mut modules, mut addresses) = (Vec::new(), String::new());
    for lab in ids()?
        .into_iter()
        .flat_map(|lab| [format!("{lab}.full"), lab])
    {
        let module = dist.join(format!("labs/{lab}.wasm"));
        link(&archive, &lab, &module, profile != "quick")?;
        writeln!(
            addresses,
            "  \"{lab}\": new URL(\"./labs/{lab}.wasm\", import.meta.url),"
        )?;
        modules.extend(lab.contains(".full").then_some(module));
    }
    let mut data = String::new();
    for name in DATA {
        writeln!(
            data,
            "  {name}: new URL(\"./labs/{name}.bin\", import.meta.url),"
        )?;
    }
    fs::write(
        dist.join("lab-files.js"),
        format!("export const MODULES = {{\n{addresses}}};\nexport const DATA = {{\n{data}}};\n"),
    )?;

    fs::copy(
        script_output.join("glossary"),
        dist.join("labs/glossary.bin"),
    )?;
    node::script("xtask/portraits.js")?
        .arg(dist.join("labs/portraits.bin"))
        .args(&modules)
        .run()
}

/// Compiles all labs into one archive, and returns the folder that the build script wrote to.
fn build_archive(profile: &str) -> Result<PathBuf> {
    let messages = command("cargo", &["rustc", "--package", "web-app", "--lib"])
        .args(["--crate-type", "staticlib"])
        .args(["--no-default-features", "--features", "lab-module"])
        .args(["--target", TARGET, "--profile", profile])
        .arg("--message-format=json-render-diagnostics")
        .stderr(Stdio::inherit())
        .answer()
        .context("the labs did not compile")?;
    let script_output = |line| {
        let message: serde_json::Value = serde_json::from_str(line).ok()?;
        let is_ours = message["package_id"].as_str()?.contains("/web-app#");
        message["out_dir"]
            .as_str()
            .filter(|_| is_ours)
            .map(PathBuf::from)
    };
    messages
        .lines()
        .find_map(script_output)
        .context("cargo did not say where the build script wrote")
}

/// In the order of the menu.
pub fn ids() -> Result<Vec<String>> {
    let list = fs::read_to_string(project_root().join("web-app/src/labs/mod.rs"))?;
    let folders = list
        .lines()
        .filter_map(|line| line.strip_prefix("pub mod ")?.strip_suffix(';'));
    Ok(folders.map(|folder| folder.replace('_', "-")).collect())
}

/// With the options that rustc gives its linker, and only one lab's roots.
fn link(archive: &Path, lab: &str, module: &Path, is_stripped: bool) -> Result<()> {
    let libraries = command("rustc", &["--print", "target-libdir"])
        .answer()
        .context("rustc does not answer")?;
    let start = format!("start:{lab}");
    let roots = [&start, "reserve", "answer"]
        .into_iter()
        .chain(lab.contains(".full").then_some("portrait"));
    command(
        Path::new(&libraries).with_file_name("bin/rust-lld"),
        &["-flavor", "wasm", "--no-entry"],
    )
    .args([
        "-z",
        "stack-size=1048576",
        "--stack-first",
        "--gc-sections",
        "-O2",
    ])
    .args(if is_stripped {
        &["--strip-all", "--compress-relocations"][..]
    } else {
        &["--strip-debug"]
    })
    .args(roots.map(|root| format!("--export={root}")))
    .arg(archive)
    .arg("-o")
    .arg(module)
    .run()
}
