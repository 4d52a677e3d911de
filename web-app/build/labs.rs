//! The macro `every_lab!`, from the list in `src/labs/mod.rs`.

use std::fmt::Write;
use std::fs;

use anyhow::{Context, Result};

pub fn list() -> Result<String> {
    let mut rows = String::new();
    let list = read("src/labs/mod.rs")?;
    for folder in list
        .lines()
        .filter_map(|line| line.strip_prefix("pub mod ")?.strip_suffix(';'))
    {
        let source = read(&format!("src/labs/{folder}/mod.rs"))?;
        let name = (source.lines())
            .find_map(|line| line.strip_prefix("impl Lab for ")?.strip_suffix(" {"))
            .with_context(|| format!("src/labs/{folder}/mod.rs does not implement Lab"))?;
        writeln!(
            rows,
            "\"{}\" => crate::labs::{folder}::{name},",
            folder.replace('_', "-")
        )?;
    }
    Ok(format!(
        "macro_rules! every_lab {{ ($then:ident) => {{ $then! {{\n{rows}}} }}; }}"
    ))
}

fn read(path: &str) -> Result<String> {
    println!("cargo::rerun-if-changed={path}");
    fs::read_to_string(path).with_context(|| format!("could not read {path}"))
}
