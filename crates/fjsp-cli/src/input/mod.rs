//! From arguments to instances.

mod flags;
mod library;
mod source;

pub use source::Source;

use crate::output::warn;
use anyhow::{Context, Result};
use clap::Args;
use fjsp_core::Instance;
use fjsp_library::{Entry, Example};

pub const INSTANCE_HELP: &str = "A file in any format, - for standard input, or a name from `fjsp examples`";

#[derive(Args)]
pub struct Reader {
    #[command(flatten)]
    flags: flags::ReadFlags,
    #[command(flatten)]
    library: library::Library,
}

impl Reader {
    /// An instance, and in words how it was understood.
    pub fn instance(&self, source: &Source) -> Result<(Instance, String)> {
        let instance = if let Some(example) = source.word().and_then(Example::find) {
            example.instance()
        } else if let Some(entry) = source.word().and_then(Entry::find) {
            self.library.load(entry)?
        } else {
            return self.read_file(source).with_context(|| source.to_string());
        };
        let understood = instance.summary();
        Ok((instance, understood))
    }

    fn read_file(&self, source: &Source) -> Result<(Instance, String)> {
        let mut options = self.flags.0.clone();
        options.name = source.stem();
        let reading = fjsp_formats::read(&source.bytes()?, &options)?;
        reading.warnings.iter().for_each(warn);
        Ok((reading.instance, reading.understood))
    }
}
