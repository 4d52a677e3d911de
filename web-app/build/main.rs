//! Lists the labs, and compiles `static/lessons/*.md`, so that no Markdown reader is in the download
//! and a malformed lesson fails the build.

mod labs;
mod lesson;
mod markdown;
#[path = "../src/course/lesson/script.rs"]
mod script;

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::{Context, Result};

const LESSONS: &str = "../static/lessons";

fn main() -> Result<()> {
    let out = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(out.join("every_lab.rs"), labs::list()?)?;
    compile_lessons(&out)
}

fn compile_lessons(out: &Path) -> Result<()> {
    println!("cargo::rerun-if-changed={LESSONS}");
    let glossary = fs::read_to_string(Path::new(LESSONS).join("glossary.md"))?;
    let glossary = lesson::glossary(&glossary).context("in glossary.md")?;
    fs::write(out.join("glossary"), postcard::to_allocvec(&glossary)?)?;

    let mut paths: Vec<PathBuf> = fs::read_dir(LESSONS)?
        .map(|entry| Ok(entry?.path()))
        .collect::<Result<_>>()?;
    paths.retain(|path| path.extension().is_some_and(|ending| ending == "md"));
    paths.retain(|path| !path.ends_with("glossary.md"));
    paths.sort();

    let mut arms = String::new();
    for path in paths {
        let lab = path.file_stem().unwrap_or_default().to_string_lossy();
        let (summary, lesson) = lesson::read(&fs::read_to_string(&path)?, &glossary)
            .with_context(|| format!("in {lab}.md"))?;
        fs::write(out.join(&*lab), postcard::to_allocvec(&lesson)?)?;
        writeln!(
            arms,
            "b{lab:?} => Compiled {{ summary: {summary:?}, pages: {}, \
             bytes: include_bytes!(concat!(env!(\"OUT_DIR\"), \"/{lab}\")) }},",
            lesson.pages.len()
        )?;
    }
    let lookup = format!(
        "const fn look_up(lab: &str) -> Compiled {{\n\
         match lab.as_bytes() {{\n{arms}_ => panic!(\"a lab has no lesson in static/lessons\") }} }}"
    );
    Ok(fs::write(out.join("lessons.rs"), lookup)?)
}
