//! Making a release build's download smaller.

use std::fs;
use std::path::Path;

use anyhow::Result;

use crate::process::{Run, announce};
use crate::{lab_modules, node};

/// `wasm-opt` takes ten seconds to save 3 KB, so only a module that nears the budget gets it.
const LARGE_MODULE_BYTES: u64 = 420_000;

/// Functions that `wasm-opt` inlines are smaller, but compress worse.
const NO_INLINING: [&str; 2] = [
    "--always-inline-max-function-size=0",
    "--one-caller-inline-max-function-size=0",
];

/// Those that rustc uses by default.
const FEATURES: [&str; 5] = [
    "bulk-memory",
    "multivalue",
    "nontrapping-float-to-int",
    "reference-types",
    "sign-ext",
];

pub fn run(dist: &Path) -> Result<()> {
    announce("Shrinking the download");
    // The page names every script that it fetches before a lab is usable.
    let page = fs::read_to_string(dist.join("index.html"))?;
    let scripts = page.split('"').map(|name| dist.join(name));
    node::package_command("esbuild", &["--minify", "--allow-overwrite"])?
        .arg("--log-level=error")
        .arg(format!("--outdir={}", dist.display()))
        .args(scripts.filter(|path| path.extension() == Some("js".as_ref())))
        .run()?;
    let labs = lab_modules::ids()?.into_iter();
    let modules = labs.map(|lab| format!("labs/{lab}.wasm"));
    for module in modules.chain(["web-app_bg.wasm".to_owned()]) {
        let module = dist.join(module);
        if fs::metadata(&module)?.len() > LARGE_MODULE_BYTES {
            node::package_command("wasm-opt", &["-Oz"])?
                .args(NO_INLINING)
                .args(FEATURES.map(|feature| format!("--enable-{feature}")))
                .arg(&module)
                .arg("-o")
                .arg(&module)
                .run()?;
        }
    }
    Ok(())
}
