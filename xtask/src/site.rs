//! Building and serving the site.

use std::fs;

use anyhow::Result;

use crate::process::{Run, announce, project_root};
use crate::wasm_toolchain::{Tool, WasmToolchain};
use crate::{lab_modules, offline, shrink};

#[derive(Clone, Copy)]
pub enum Profile {
    Release,
    Quick,
}

impl Profile {
    /// Cargo's profiles for the page and for the library.
    fn names(self) -> [&'static str; 2] {
        match self {
            Self::Release => ["small", "release"],
            Self::Quick => ["quick", "quick"],
        }
    }
}

pub fn serve(options: &[&str]) -> Result<()> {
    let toolchain = WasmToolchain::with(&[Tool::WasmBindgen, Tool::Trunk])?;
    announce("Building the explorer; its address follows");
    // Its own folder, so that serving never replaces a finished dist/.
    trunk(&toolchain, "serve", Profile::Quick)?
        .args(["--dist", "target/served"])
        .args(options)
        .run()
}

pub fn build(profile: Profile) -> Result<()> {
    let toolchain = WasmToolchain::with(&[Tool::WasmBindgen, Tool::Trunk, Tool::WasmPack])?;
    announce("Building the page");
    trunk(&toolchain, "build", profile)?.run()?;

    let dist = project_root().join("dist");
    if matches!(profile, Profile::Release) {
        shrink::run(&dist)?;
    }
    offline::write(&dist)?;

    announce("Building the JavaScript library");
    let core = dist.join("core");
    toolchain
        .command("wasm-pack", &["build", "codes-core", "--target", "web"])
        .args([
            "--mode",
            "no-install",
            "--no-opt",
            "--profile",
            profile.names()[1],
        ])
        .arg("--out-dir")
        .arg(&core)
        .args(["--features", "javascript"])
        .run()?;
    // It would hide the library from anyone who publishes dist/ through git.
    Ok(fs::remove_file(core.join(".gitignore"))?)
}

fn trunk(
    toolchain: &WasmToolchain,
    action: &str,
    profile: Profile,
) -> Result<std::process::Command> {
    // `--offline` makes trunk use our wasm-bindgen, but also keeps its cargo from fetching.
    toolchain.command("cargo", &["fetch", "--quiet"]).run()?;
    let mut trunk = toolchain.command("trunk", &[action, "--offline", "--release"]);
    // Trunk rejects the usual NO_COLOR=1.
    trunk
        .args(["--cargo-profile", profile.names()[0]])
        .env(lab_modules::PROFILE, profile.names()[0])
        .env_remove("NO_COLOR");
    Ok(trunk)
}
