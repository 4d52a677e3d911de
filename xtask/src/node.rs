//! The npm packages and the browsers that the tests use.

use std::env;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::process::{Run, announce, command, project_root};
use crate::system_packages;

/// A command for a program from `package.json`.
pub fn package_command(program: &str, arguments: &[&str]) -> Result<Command> {
    install_packages(project_root())?;
    let mut command = command(which::which("npx")?, &["--no", "--", program]);
    command.args(arguments);
    Ok(command)
}

/// A command for one of the project's scripts that needs no package.
pub fn script(path: &str) -> Result<Command> {
    install_node()?;
    Ok(command("node", &[path]))
}

fn install_node() -> Result<()> {
    if which::which("npm").is_err() {
        system_packages::install(&["nodejs", "npm"])?;
    }
    Ok(())
}

pub fn install_packages(folder: &Path) -> Result<()> {
    install_node()?;
    let lock = fs::read(folder.join("package-lock.json"))?;
    let installed = folder.join("node_modules/.installed-lock.json");
    if fs::read(&installed).is_ok_and(|previous| previous == lock) {
        return Ok(());
    }
    announce("Installing the npm packages");
    // Without scripts, or the package's own `prepare` would start this build again.
    command(which::which("npm")?, &["ci", "--ignore-scripts"])
        .current_dir(folder)
        .run()?;
    Ok(fs::write(installed, lock)?)
}

/// The command that runs one of the projects in `playwright.config.js`.
pub fn playwright(project: &str) -> Result<Command> {
    let mut command = package_command("playwright", &["test", &format!("--project={project}")])?;
    command.envs(chromium()?.map(|path| ("CHROMIUM", path)));
    if project == "firefox" {
        command.env("FIREFOX", firefox()?);
    }
    Ok(command)
}

/// A command for one of the project's scripts that opens Chromium with Playwright.
pub fn browser_script(path: &str) -> Result<Command> {
    install_packages(project_root())?;
    let mut command = script(path)?;
    command.envs(chromium()?.map(|path| ("CHROMIUM", path)));
    Ok(command)
}

fn firefox() -> Result<PathBuf> {
    let find = || find_browser("FIREFOX", &["firefox-esr", "firefox"]);
    if find().is_none() {
        system_packages::install(&["firefox-esr"])?;
    }
    find().context("Firefox is missing; install it, or set FIREFOX to its path")
}

fn find_browser(variable: &str, names: &[&str]) -> Option<PathBuf> {
    let on_path = || names.iter().find_map(|name| which::which(name).ok());
    env::var_os(variable).map(PathBuf::from).or_else(on_path)
}

/// The system's Chromium, or `None` once Playwright has fetched its own.
fn chromium() -> Result<Option<PathBuf>> {
    let find = || {
        find_browser(
            "CHROMIUM",
            &["chromium", "chromium-browser", "google-chrome"],
        )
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
