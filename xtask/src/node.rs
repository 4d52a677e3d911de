//! The npm packages and the browser that the tests use.

use std::env;
use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::Result;

use crate::process::{Run, announce, command, project_root};
use crate::system_packages;

/// A command for a program from `package.json`.
pub fn package_command(program: &str, arguments: &[&str]) -> Result<Command> {
    install_packages()?;
    let mut command = command(which::which("npx")?, &["--no", "--", program]);
    command.args(arguments);
    Ok(command)
}

fn install_packages() -> Result<()> {
    if which::which("npm").is_err() {
        system_packages::install(&["nodejs", "npm"])?;
    }
    let lock = fs::read(project_root().join("package-lock.json"))?;
    let installed = project_root().join("node_modules/.installed-lock.json");
    if fs::read(&installed).is_ok_and(|previous| previous == lock) {
        return Ok(());
    }
    announce("Installing the npm packages");
    command(which::which("npm")?, &["ci"]).run()?;
    Ok(fs::write(installed, lock)?)
}

/// The system's Chromium, or `None` once Playwright has fetched its own.
pub fn chromium() -> Result<Option<PathBuf>> {
    let find = || {
        env::var_os("CHROMIUM").map(PathBuf::from).or_else(|| {
            ["chromium", "chromium-browser", "google-chrome"]
                .iter()
                .find_map(|name| which::which(name).ok())
        })
    };
    if find().is_none() && system_packages::available() {
        system_packages::install(&["chromium", "fonts-stix", "fonts-inter"])?;
    }
    if find().is_none() {
        announce("Fetching Chromium with Playwright");
        package_command("playwright", &["install", "chromium"])?.run()?;
    }
    Ok(find())
}
