//! The project's commands. Each one installs what it lacks before it starts.

mod bench;
mod checks;
mod debian_sysroot;
mod fuzz;
mod hosts;
mod lab_modules;
mod node;
mod offline;
mod process;
mod shrink;
mod site;
mod system_packages;
mod wasm_toolchain;

use std::process::ExitCode;

use anyhow::{Result, bail};

use site::Profile;

const USAGE: &str = "\
Usage: cargo xtask COMMAND

  serve [--port N]       serve the explorer on 127.0.0.1:8080, rebuilding on change
  dist [--quick]         write the site to dist/; --quick builds faster and larger
  test                   run every linter and test
  test --hosts           test the element in real docs tools, and the packages (slow)
  fuzz [SECONDS]         fuzz the readers of links, scenario files, grids and reads
  lint                   run the formatter's check, the linters and the type checker
  browser [FILTER...]    build quickly and run the browser tests that match
  bench [FILTER]         measure the speed of the work whose name matches; `page` is one";

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    match dispatch(&arguments) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn dispatch(arguments: &[&str]) -> Result<()> {
    match arguments {
        ["serve", options @ ..] => site::serve(options),
        ["dist"] => site::build(Profile::Release),
        ["dist", "--quick"] => site::build(Profile::Quick),
        ["lab-modules"] => lab_modules::build(),
        ["fuzz"] => fuzz::run("300"),
        ["fuzz", seconds] => fuzz::run(seconds),
        ["lint"] => checks::lint(),
        ["test"] => checks::everything(),
        ["test", "--hosts"] => {
            site::build(Profile::Release)?;
            hosts::test()
        }
        ["browser", filters @ ..] => {
            site::build(Profile::Quick)?;
            checks::browser_tests(filters)
        }
        ["bench"] => bench::run(""),
        ["bench", filter] => bench::run(filter),
        [] | ["help" | "--help" | "-h"] => {
            println!("{USAGE}");
            Ok(())
        }
        _ => bail!("`{}` is not a command\n\n{USAGE}", arguments.join(" ")),
    }
}
