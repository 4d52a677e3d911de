//! A compiler that targets WebAssembly, and the pinned tools around it.

use std::env;
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::process::{Run, announce, cache_folder, command, project_root, target_folder};
use crate::{debian_sysroot, system_packages};

pub const TARGET: &str = "wasm32-unknown-unknown";

/// A program that `cargo install` builds.
#[derive(Clone, Copy)]
pub enum Tool {
    CargoFuzz,
    MdBook,
    Trunk,
    WasmBindgen,
    WasmPack,
}

pub struct WasmToolchain {
    search_path: OsString,
}

impl WasmToolchain {
    /// Installs whatever is missing of the target and of `tools`.
    pub fn with(tools: &[Tool]) -> Result<Self> {
        let mut folders = vec![cache_folder()?.join("tools/bin")];
        folders.extend(compiler_folder()?);
        // For trunk to call back.
        folders.extend(env::current_exe()?.parent().map(Path::to_owned));
        folders.extend(env::split_paths(&env::var_os("PATH").unwrap_or_default()));
        for &tool in tools {
            install(tool)?;
        }
        let search_path = env::join_paths(folders)?;
        Ok(Self { search_path })
    }

    pub fn command(&self, program: &str, arguments: &[&str]) -> Command {
        let mut command = command(program, arguments);
        // The compiler may differ from the native one, and two must not share a target folder.
        command
            .env("PATH", &self.search_path)
            .env("CARGO_TARGET_DIR", target_folder().join("wasm"));
        command
    }
}

/// The folder of a compiler for wasm32, or `None` when the usual compiler is one.
fn compiler_folder() -> Result<Option<PathBuf>> {
    let libraries = command("rustc", &["--print", "target-libdir", "--target", TARGET]).answer();
    if libraries.is_some_and(|folder| Path::new(&folder).exists()) {
        return Ok(None);
    }
    if let Some(folder) = debian_sysroot::find() {
        return Ok(Some(folder));
    }
    announce("Adding the WebAssembly target with rustup");
    if command("rustup", &["target", "add", TARGET]).run().is_ok() {
        return Ok(None);
    }
    ensure!(
        system_packages::available(),
        "the WebAssembly target is missing. Run this, then try again:\n\n    \
         rustup target add {TARGET}"
    );
    announce("rustup could not add it; using Debian's compiler instead");
    debian_sysroot::install().map(Some)
}

pub fn install(tool: Tool) -> Result<()> {
    let (program, version, options): (_, _, &[&str]) = match tool {
        Tool::CargoFuzz => (
            "cargo-fuzz",
            "0.13.2".to_owned(),
            &["cargo-fuzz", "--locked"],
        ),
        Tool::MdBook => (
            "mdbook",
            "0.4.52".to_owned(),
            &["mdbook", "--locked", "--no-default-features"],
        ),
        Tool::Trunk => (
            "trunk",
            "0.21.14".to_owned(),
            &["trunk", "--locked", "--no-default-features"],
        ),
        Tool::WasmPack => ("wasm-pack", "0.15.1".to_owned(), &["wasm-pack", "--locked"]),
        Tool::WasmBindgen => (
            "wasm-bindgen",
            locked_version("wasm-bindgen")?,
            &["wasm-bindgen-cli", "--bin", "wasm-bindgen"],
        ),
    };
    let root = cache_folder()?.join("tools");
    let banner = command(root.join("bin").join(program), &["--version"]).answer();
    if banner.is_some_and(|banner| {
        banner
            .split(' ')
            .any(|word| word.trim_start_matches('v') == version)
    }) {
        return Ok(());
    }
    announce(&format!(
        "Installing {program} {version} (once, a few minutes)"
    ));
    // Unoptimised, the tools build in a third of the time and still run in seconds.
    command(
        "cargo",
        &["install", "--debug", "--force", "--version", &version],
    )
    .args(options)
    .arg("--root")
    .arg(&root)
    .env("CARGO_PROFILE_DEV_DEBUG", "false")
    .env("CARGO_TARGET_DIR", root.join("build"))
    .run()
}

fn locked_version(package: &str) -> Result<String> {
    let lock = fs::read_to_string(project_root().join("Cargo.lock"))?;
    let heading = format!("name = \"{package}\"");
    lock.lines()
        .skip_while(|line| *line != heading)
        .nth(1)
        .and_then(|line| line.split('"').nth(1))
        .map(str::to_owned)
        .with_context(|| format!("Cargo.lock has no {package}"))
}
