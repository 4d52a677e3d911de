//! Fuzzing the readers with cargo-fuzz.

use std::fs;

use anyhow::Result;

use crate::process::{Run, announce, cache_folder, command, project_root};
use crate::wasm_toolchain::{self, Tool};

pub fn run(seconds: &str) -> Result<()> {
    wasm_toolchain::install(Tool::CargoFuzz)?;
    let corpus = project_root().join("fuzz/corpus");
    fs::create_dir_all(&corpus)?;
    announce("Fuzzing the readers");
    // The readers have no unsafe code, and without a sanitizer stable Rust will do.
    command(
        cache_folder()?.join("tools/bin/cargo-fuzz"),
        &["run", "readers"],
    )
    .args(["--sanitizer", "none", "--features", "run"])
    .args(["--codegen-units", "16"])
    .arg(corpus)
    .args(["fuzz/seeds", "--", "-timeout=5", "-rss_limit_mb=512"])
    .arg(format!("-max_total_time={seconds}"))
    .env("CARGO_PROFILE_RELEASE_LTO", "false")
    .env("CARGO_PROFILE_RELEASE_STRIP", "false")
    .run()
}
