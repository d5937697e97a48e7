//! What an experiment is made of.

use crate::Variant;
use crate::error::{Result, StudyError};
use fjsp_core::Instance;
use fjsp_library::{EXAMPLES, Entry, Example};

/// Every variant on every instance with every seed.
#[derive(Clone, Debug, PartialEq)]
pub struct Setup {
    pub title: String,
    pub sources: Vec<Source>,
    /// The first is the one from which dev is measured.
    pub variants: Vec<Variant>,
    pub first_seed: u64,
    pub seeds: u32,
}

/// Where an instance comes from.
#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    Library(&'static Entry),
    Example(&'static Example),
    Own(Instance),
}

impl Setup {
    /// With seeds 1 to 10, since the paper makes ten runs.
    pub fn new(title: impl Into<String>, sources: Vec<Source>, variants: Vec<Variant>) -> Self {
        Self { title: title.into(), sources, variants, first_seed: 1, seeds: 10 }
    }

    /// The library instances that the caller loads for [`Plan::new`](crate::Plan::new).
    pub fn library(&self) -> Vec<&'static Entry> {
        let entry = |source: &Source| if let Source::Library(entry) = source { Some(*entry) } else { None };
        self.sources.iter().filter_map(entry).collect()
    }

    /// The number of its runs.
    pub fn runs(&self) -> u64 {
        (self.sources.len() as u64 * self.variants.len() as u64).saturating_mul(self.seeds.into())
    }
}

impl Source {
    /// A library instance or a built-in example.
    pub fn named(name: &str) -> Result<Self> {
        let example = || Example::find(name).map(Self::Example);
        Entry::find(name).map(Self::Library).or_else(example).ok_or_else(|| {
            let examples: Vec<_> = EXAMPLES.iter().map(|example| example.key).collect();
            let examples = examples.join(", ");
            StudyError(format!("{name:?} is neither a library instance, such as mk01, nor one of {examples}"))
        })
    }

    /// Its name in reports.
    pub fn name(&self) -> &str {
        match self {
            Self::Library(entry) => entry.name,
            Self::Example(example) => example.key,
            Self::Own(instance) if instance.name().is_empty() => "unnamed",
            Self::Own(instance) => instance.name(),
        }
    }

    pub(crate) fn instance(&self, library: &[Instance]) -> Result<Instance> {
        match self {
            Self::Library(entry) => (library.iter())
                .filter(|instance| instance.operations().len() == entry.operations)
                .find(|instance| fjsp_library::content_hash(instance) == entry.hash)
                .cloned()
                .ok_or_else(|| StudyError(format!("the library's {} is missing or altered", entry.name))),
            Self::Example(example) => Ok(example.instance()),
            Self::Own(instance) => Ok(instance.clone()),
        }
    }
}
