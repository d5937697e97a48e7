//! Cuts the page's WebAssembly in parts: the first load, and the views of src/views/lazy.rs.
//!
//! The cut has to come before wasm-bindgen, where Trunk has no hook. So this starts again from the
//! compiler's output, and replaces Trunk's app.js and app_bg.wasm.

use crate::folder::Folder;
use anyhow::{Context, Result, anyhow, ensure};
use std::{env, fs, process::Command, thread};
use wasm_split_cli_support::{Options, transform};

const LOADER: &str = "split.js";

pub fn split(build: &Folder) -> Result<()> {
    let compiled = compiler_output()?;
    let (whole, main) = (compiled.read("app.wasm")?, compiled.below("app-main.wasm"));
    let link_name = format!("./{LOADER}");
    let mut options = Options::new(&whole);
    options.output_dir = build.path();
    options.main_out_path = main.path();
    options.main_module = "./app.js";
    options.link_name = &link_name;
    let mut modules =
        transform(options).map_err(|error| anyhow!("cannot split the page: {error:#}"))?.split_modules;

    // Streaming needs a media type that not every static server knows.
    build.replace(
        LOADER,
        "WebAssembly.instantiateStreaming(src, imports)",
        "WebAssembly.instantiate(await (await src).arrayBuffer(), imports)",
    )?;

    let flags = ["--target=web", "--out-name=app", "--no-typescript", "--keep-lld-exports", "--no-demangle"];
    run(Command::new("wasm-bindgen").args(flags).arg("--out-dir").arg(build.path()).arg(main.path()))?;

    modules.push(build.path().join("app_bg.wasm"));
    thread::scope(|scope| {
        let jobs: Vec<_> = modules.iter().map(|module| scope.spawn(move || shrink(module))).collect();
        jobs.into_iter().try_for_each(|job| job.join().expect("wasm-opt's thread does not panic"))
    })
}

fn shrink(module: &std::path::Path) -> Result<()> {
    run(Command::new("wasm-opt").arg("-Oz").arg(module).arg("--output").arg(module))
}

/// Cargo builds this program as TARGET/debug/fjsp-site, wherever TARGET is.
fn compiler_output() -> Result<Folder> {
    let program = fs::canonicalize(env::current_exe()?)?;
    let target = program.ancestors().nth(2).context("fjsp-site is not in a target folder")?;
    Ok(Folder::new(target).below("wasm32-unknown-unknown/small"))
}

fn run(command: &mut Command) -> Result<()> {
    let name = command.get_program().to_string_lossy().into_owned();
    let status = command.status().with_context(|| format!("cannot run {name}: build with `make site`"))?;
    ensure!(status.success(), "{name} failed");
    Ok(())
}
