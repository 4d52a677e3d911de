//! A compiler for WebAssembly where rustup cannot download the target.
//!
//! Debian's `rustc-web` comes with the source of its standard library. Built once for wasm32 and
//! placed in a private sysroot, it lets plain `cargo` build the page with no unstable flag.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::process::{Run, announce, cache_folder, command};
use crate::system_packages;
use crate::wasm_toolchain::TARGET;

const PACKAGES: [&str; 4] = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy"];
const RUSTC: &str = "/usr/bin/rustc";
const CARGO: &str = "/usr/bin/cargo";

/// The `bin` folder of a sysroot that was finished earlier for the present compiler.
pub fn find() -> Option<PathBuf> {
    let bin = folder().ok()?.join("bin");
    bin.join("rustc").exists().then_some(bin)
}

/// Builds the sysroot, and returns its `bin` folder.
pub fn install() -> Result<PathBuf> {
    if !PACKAGES.iter().all(|package| is_installed(package)) {
        system_packages::install(&PACKAGES)?;
    }
    announce("Building the standard library for WebAssembly (once, about a minute)");
    let sysroot = folder()?;
    if sysroot.exists() {
        fs::remove_dir_all(&sysroot)?;
    }
    build_standard_library(&sysroot)?;
    link_host_files(&sysroot)?;
    write_wrappers(&sysroot)?;
    Ok(sysroot.join("bin"))
}

fn is_installed(package: &str) -> bool {
    let status = command("dpkg-query", &["-W", "-f=${db:Status-Status}", package]).answer();
    status.as_deref() == Some("installed")
}

fn folder() -> Result<PathBuf> {
    let banner = command(RUSTC, &["--version"]).answer().unwrap_or_default();
    let version = banner.split(' ').nth(1).context("no system rustc")?;
    Ok(cache_folder()?.join(format!("sysroot-{version}")))
}

fn build_standard_library(sysroot: &Path) -> Result<()> {
    let seed = sysroot.join("seed");
    fs::create_dir_all(seed.join("src"))?;
    fs::write(seed.join("src/lib.rs"), "")?;
    fs::write(
        seed.join("Cargo.toml"),
        "[package]\nname = \"seed\"\nedition = \"2021\"\n[workspace]\n",
    )?;
    command(CARGO, &["build", "--release", "--target", TARGET])
        .args(["-Zbuild-std=std,panic_abort", "--target-dir", "target"])
        .current_dir(&seed)
        .env("RUSTC", RUSTC)
        .env("RUSTC_BOOTSTRAP", "1")
        .env(
            "RUSTFLAGS",
            "-Cembed-bitcode=yes -Zforce-unstable-if-unmarked",
        )
        .run()?;

    let libraries = sysroot.join(format!("lib/rustlib/{TARGET}/lib"));
    fs::create_dir_all(&libraries)?;
    for entry in fs::read_dir(seed.join(format!("target/{TARGET}/release/deps")))? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if name.starts_with("lib") && !name.starts_with("libseed") {
            fs::copy(entry.path(), libraries.join(name))?;
        }
    }
    Ok(fs::remove_dir_all(seed)?)
}

/// Build scripts need the host's library, and Debian ships no linker for wasm: rustup's serves.
fn link_host_files(sysroot: &Path) -> Result<()> {
    let print = |rustc, what| command(rustc, &["--print", what]).answer();
    let host = print(RUSTC, "host-tuple").context("the system rustc names no host")?;
    let linker = print("rustc", "target-libdir")
        .map(|libraries| Path::new(&libraries).with_file_name("bin/rust-lld"))
        .filter(|linker| linker.exists())
        .context("no rust-lld found; install Rust through rustup")?;
    let folder = sysroot.join("lib/rustlib").join(&host);
    fs::create_dir_all(folder.join("bin"))?;
    command("ln", &["-s", &format!("/usr/lib/rustlib/{host}/lib")])
        .arg(&folder)
        .run()?;
    command("ln", &["-s"])
        .args([linker, folder.join("bin")])
        .run()
}

fn write_wrappers(sysroot: &Path) -> Result<()> {
    let bin = sysroot.join("bin");
    fs::create_dir_all(&bin)?;
    let root = sysroot.display();
    // `rustc` comes last: `find` takes it as the sign of a finished sysroot.
    for (name, line) in [
        ("cargo", format!("exec {CARGO}")),
        (
            "cargo-clippy",
            format!("SYSROOT='{root}' exec /usr/bin/cargo-clippy"),
        ),
        ("rustc", format!("exec {RUSTC} --sysroot '{root}'")),
    ] {
        fs::write(bin.join(name), format!("#!/bin/sh\n{line} \"$@\"\n"))?;
        command("chmod", &["+x"]).arg(bin.join(name)).run()?;
    }
    Ok(())
}
