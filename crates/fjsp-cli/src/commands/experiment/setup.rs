//! From arguments to a [`Setup`].

use crate::input::{Reader, Source};
use crate::output::text::columns;
use anyhow::{Context, Result, ensure};
use clap::{Args, ValueHint};
use fjsp_core::{Algorithm, Instance, limits};
use fjsp_library::catalogue;
use fjsp_study::{Setting, Setup, Source as Row, Study, Variant};

#[derive(Args)]
pub struct SetupFlags {
    /// A study from below or an experiment's link, and instances to use in place of its own; or instances
    /// alone. An instance is a file, a folder of files, a link, a name or a family such as brandimarte
    #[arg(required = true, value_name = "STUDY|INSTANCE", value_hint = ValueHint::AnyPath)]
    subjects: Vec<Source>,
    /// What to compare, once for each: [LABEL=]ALGORITHM[:SETTING=VALUE,...] [default: the study's, or memetic]
    #[arg(long, short = 'a', value_name = "VARIANT")]
    variant: Vec<Variant>,
    /// Run each variant with each of these values of one setting
    #[arg(long, value_name = "SETTING=VALUE,...")]
    sweep: Option<String>,
    /// Runs of each variant on each instance [default: 10]
    #[arg(long, value_name = "N")]
    seeds: Option<u32>,
    /// The seed of the first of them [default: 1]
    #[arg(long, value_name = "N")]
    first_seed: Option<u64>,
}

/// What the command's help ends with.
pub fn help() -> String {
    let studies = columns(Study::ALL.iter().map(|study| [format!("  {}", study.name), study.title.into()]));
    let settings: Vec<_> = Setting::ALL.iter().map(|setting| setting.name()).collect();
    format!(
        "Studies:\n{studies}\nSettings: {}\n\nExamples:\n  \
         fjsp experiment paper --output paper.jsonl\n  \
         fjsp experiment bakery --variant paper --variant fast=memetic:time=0.1\n  \
         fjsp experiment bakery --variant paper --sweep stages=10,100,1000",
        settings.join(", ")
    )
}

impl SetupFlags {
    pub fn setup(self, reader: &Reader) -> Result<Setup> {
        let (mut setup, instances) = match study(&self.subjects[0])? {
            Some(setup) => (setup, &self.subjects[1..]),
            None => (
                Setup::new("Experiment", Vec::new(), vec![Variant::new(Algorithm::Memetic)]),
                &self.subjects[..],
            ),
        };
        if !instances.is_empty() {
            setup.sources = rows(instances, reader)?;
        }
        if !self.variant.is_empty() {
            setup.variants = self.variant;
        }
        if let Some(sweep) = &self.sweep {
            apply_sweep(&mut setup, sweep).context("--sweep")?;
        }
        setup.seeds = self.seeds.unwrap_or(setup.seeds);
        setup.first_seed = self.first_seed.unwrap_or(setup.first_seed);
        Ok(setup)
    }
}

fn study(subject: &Source) -> Result<Option<Setup>> {
    Ok(match subject.word() {
        Some(link) if link.contains("/own/") && link.contains('#') || link.contains("%2Fown%2F") => {
            Some(Setup::from_link(link)?)
        }
        // The page's address for a ready-made study ends in its name.
        Some(word) => {
            Study::named(word.rsplit("#/experiments/").next().unwrap_or(word)).ok().map(Study::setup)
        }
        None => None,
    })
}

fn apply_sweep(setup: &mut Setup, sweep: &str) -> Result<()> {
    let (setting, values) =
        sweep.split_once('=').context("expected SETTING=VALUE,..., such as stages=10,100")?;
    Ok(setup.sweep(setting.parse()?, values)?)
}

fn rows(subjects: &[Source], reader: &Reader) -> Result<Vec<Row>> {
    Source::ensure_one_stdin(subjects)?;
    let (mut rows, mut files) = (Vec::new(), Vec::new());
    for subject in subjects {
        let word = subject.word().unwrap_or_default();
        let family: Vec<_> =
            catalogue().iter().filter(|entry| entry.family.key.eq_ignore_ascii_case(word)).collect();
        if subject.path().is_dir() {
            let found = subject.files_within()?;
            ensure!(!found.is_empty(), "{subject}: the folder holds no files");
            files.extend(found);
        } else if !family.is_empty() {
            rows.extend(family.into_iter().map(Row::Library));
        } else if let Ok(named) = Row::named(word) {
            rows.push(named);
        } else {
            files.push(subject.clone());
        }
    }
    for file in &files {
        let instance = reader.instance(file)?.0.instance;
        let stem = file.stem();
        let shared = files.iter().filter(|other| other.stem() == stem).count() > 1;
        rows.push(Row::Own(match (stem.is_empty(), shared) {
            (true, _) => instance,
            (false, true) => renamed(&instance, &file.to_string())?,
            (false, false) => renamed(&instance, &stem)?,
        }));
    }
    Ok(rows)
}

/// A report's rows go by the instances' names, and the user knows them by their files.
fn renamed(instance: &Instance, name: &str) -> Result<Instance> {
    let mut draft = instance.to_draft();
    draft.name = name.chars().skip(name.chars().count().saturating_sub(limits::NAME_LENGTH)).collect();
    Ok(Instance::new(draft)?)
}
