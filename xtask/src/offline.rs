//! `dist/offline.html`: the site with its scripts, styles and modules inside one file.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use base64::Engine;
use base64::prelude::BASE64_STANDARD as BASE64;

use crate::process::Run;
use crate::{lab_modules, node};

pub fn write(dist: &Path) -> Result<()> {
    let read =
        |name: &str| fs::read(dist.join(name)).with_context(|| format!("dist/ has no {name}"));
    let index = String::from_utf8(read("index.html")?)?;
    let (head, body) = index
        .split_once("</head>")
        .context("index.html has no head")?;
    let is_inside = |line: &&str| !line.contains("<link") && !line.contains("<script");
    let head: Vec<&str> = head.lines().filter(is_inside).collect();

    let script = bundle(dist, "offline.js")?;
    ensure!(
        !script.contains("</script"),
        "the bundle would end its own script element"
    );
    let mut scripts = "<script id=\"scenario\" type=\"application/json\"></script>
"
    .to_owned();
    scripts += &packed("worker.js", bundle(dist, "worker.js")?.as_bytes());
    let modules = lab_modules::ids()?
        .into_iter()
        .map(|lab| format!("labs/{lab}.full.wasm"));
    let data = lab_modules::DATA.map(|name| format!("labs/{name}.bin"));
    for name in modules.chain(data).chain(["web-app_bg.wasm".to_owned()]) {
        scripts += &packed(&name, &read(&name)?);
    }
    scripts.extend([
        "<script>",
        &script,
        "</script>
</body>",
    ]);
    let page = format!(
        "{}\n<link rel=\"icon\" href=\"data:image/svg+xml;base64,{}\" />\n<style>{}</style>\n</head>{}",
        head.join("\n").trim_end(),
        BASE64.encode(read("icon.svg")?),
        String::from_utf8(read("page.css")?)?,
        body.replace("</body>", &scripts),
    );
    fs::write(dist.join("offline.html"), page)?;
    Ok(fs::remove_file(dist.join("offline.js"))?)
}

fn packed(name: &str, bytes: &[u8]) -> String {
    let text = BASE64.encode(miniz_oxide::deflate::compress_to_vec_zlib(bytes, 6));
    format!("<script id=\"{name}\" type=\"text/plain\">{text}</script>\n")
}

/// One plain script, since a page from `file://` may import no module.
fn bundle(dist: &Path, entry: &str) -> Result<String> {
    let options = ["--bundle", "--minify", "--format=iife", "--log-level=error"];
    let script = node::package_command("esbuild", &options)?
        .arg(dist.join(entry))
        .answer();
    script.with_context(|| format!("esbuild could not bundle {entry}"))
}
