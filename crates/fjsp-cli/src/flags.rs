//! What the commands' flags have in common.

use anyhow::{Context, Error, Result, anyhow};
use clap::Args;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use fjsp_core::{SettingError, Settings};
use std::thread::available_parallelism;

#[derive(Args)]
pub struct Base {
    /// The address of the page that is to open the link
    #[arg(long, value_name = "URL", env = "FJSP_BASE_URL", default_value = "http://localhost:8080/")]
    base: String,
}

impl Base {
    /// Without the fragment that an address copied from the browser has.
    pub fn page(&self) -> &str {
        self.base.split('#').next().unwrap_or_default()
    }
}

/// A parser for one of `all`, which help and completions then list. Use it with `ignore_case`.
pub fn one_of<T: Copy + Send + Sync>(
    all: &'static [T],
    describe: fn(T) -> PossibleValue,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(all.iter().copied().map(describe)).try_map(move |name| {
        all.iter().copied().find(|&value| describe(value).matches(&name, true)).ok_or("it is not known")
    })
}

/// Names a setting as the user typed it: each flag is named after its field.
pub fn blame(error: SettingError) -> Error {
    anyhow!("--{} {}", error.field.replace('_', "-"), error.problem)
}

/// Short enough to be typed again, and exact in any JSON reader.
pub fn seed_or_fresh(seed: Option<u64>) -> Result<u64> {
    seed.map_or_else(|| getrandom::u32().map(u64::from), Ok).context("cannot draw a seed; give --seed")
}

pub fn cores() -> u32 {
    available_parallelism().map_or(1, |cores| cores.get().min(Settings::MAX_THREADS as usize) as u32)
}
