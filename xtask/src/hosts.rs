//! The slow tests: real documentation tools, pdflatex, and installing the packages.

use std::env;

use anyhow::Result;

use crate::process::{Run, announce, cache_folder, command, project_root};
use crate::wasm_toolchain::{self, Tool};
use crate::{node, system_packages};

pub fn test() -> Result<()> {
    wasm_toolchain::install(Tool::MdBook)?;
    if ["pdflatex", "pdftotext"]
        .iter()
        .any(|program| which::which(program).is_err())
    {
        system_packages::install(&["texlive-latex-base", "texlive-pictures", "poppler-utils"])?;
    }
    let (cache, python) = (cache_folder()?, cache_folder()?.join("python"));
    announce("Installing MkDocs, Sphinx and Docusaurus");
    if command("python3", &["-c", "import ensurepip"])
        .answer()
        .is_none()
    {
        system_packages::install(&["python3-venv"])?;
    }
    command("python3", &["-m", "venv"]).arg(&python).run()?;
    command(
        python.join("bin/pip"),
        &["install", "--quiet", "-r", "tests/hosts/requirements.txt"],
    )
    .run()?;
    node::install_packages(&project_root().join("tests/hosts/docusaurus"))?;

    let mut folders = vec![cache.join("tools/bin"), python.join("bin")];
    folders.extend(env::split_paths(&env::var_os("PATH").unwrap_or_default()));
    announce("Testing dist/ in its hosts, and the packages");
    node::playwright("hosts")?
        .env("PATH", env::join_paths(folders)?)
        .run()
}
