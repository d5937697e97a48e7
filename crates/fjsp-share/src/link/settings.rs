//! The settings, each a field of plain text as it is typed on the command line.

use super::bits::{Result, text};
use super::fields::Fields;
use crate::LinkError;
use fjsp_core::paper::{Cooling, Parameters};
use fjsp_core::{Instance, Settings};
use std::{fmt::Display, str::FromStr};

// All tags are even: a later setting must not keep an older copy from showing the schedule.
const ALGORITHM: u64 = 2;
const SEED: u64 = 4;
const THREADS: u64 = 6;
const TIME: u64 = 8;
const ITERATIONS: u64 = 10;
const TARGET: u64 = 12;
const POPULATION: u64 = 14;
const RULE_1_PERCENT: u64 = 16;
const INITIAL_TEMPERATURE: u64 = 18;
const FINAL_TEMPERATURE: u64 = 20;
const MOVES_PER_STAGE: u64 = 22;
const STAGES: u64 = 24;
const COOLING: u64 = 26;
const STRUCTURES: u64 = 28;

struct Texts(Fields);

impl Texts {
    fn put(&mut self, tag: u64, value: &dyn Display) {
        self.0.put(tag, value.to_string().into_bytes());
    }

    fn put_some(&mut self, tag: u64, value: Option<impl Display>) {
        if let Some(value) = value {
            self.put(tag, &value);
        }
    }

    fn optional<T: FromStr>(&self, tag: u64) -> Result<Option<T>> {
        let parse = |bytes: &[u8]| text(bytes.to_vec())?.parse().map_err(|_| unreadable());
        self.0.get(tag).map(parse).transpose()
    }

    fn required<T: FromStr>(&self, tag: u64) -> Result<T> {
        self.optional(tag)?.ok_or_else(unreadable)
    }
}

fn unreadable() -> LinkError {
    LinkError::content("a setting is missing or unreadable")
}

pub(super) fn write(settings: &Settings) -> Vec<u8> {
    let mut texts = Texts(Fields::default());
    texts.put(ALGORITHM, &settings.algorithm);
    texts.put(SEED, &settings.seed);
    texts.put(THREADS, &settings.threads);
    texts.put_some(TIME, settings.time);
    texts.put_some(ITERATIONS, settings.iterations);
    texts.put_some(TARGET, settings.target);
    if let Some(paper) = &settings.paper {
        texts.put(POPULATION, &paper.population);
        texts.put(RULE_1_PERCENT, &paper.rule_1_percent);
        texts.put_some(INITIAL_TEMPERATURE, paper.initial_temperature);
        texts.put(FINAL_TEMPERATURE, &paper.final_temperature);
        texts.put(MOVES_PER_STAGE, &paper.moves_per_stage);
        texts.put(STAGES, &paper.stages);
        texts.put(COOLING, &paper.cooling.name());
        texts
            .put(STRUCTURES, &paper.structures.iter().map(ToString::to_string).collect::<Vec<_>>().join(","));
    }
    texts.0.write()
}

pub(super) fn read(bytes: &[u8], instance: &Instance) -> Result<Settings> {
    let known: Vec<u64> = (ALGORITHM..=STRUCTURES).step_by(2).collect();
    let texts = Texts(Fields::read(bytes, &known)?);
    let algorithm = texts.required::<String>(ALGORITHM)?.parse().map_err(|_| LinkError::Newer)?;
    let mut settings = Settings::new(algorithm);
    settings.seed = texts.required(SEED)?;
    settings.threads = texts.required(THREADS)?;
    settings.time = texts.optional(TIME)?;
    settings.iterations = texts.optional(ITERATIONS)?;
    settings.target = texts.optional(TARGET)?;
    settings.paper = texts.0.get(POPULATION).map(|_| parameters(&texts, instance)).transpose()?;
    settings.errors().first().map_or(Ok(settings), |error| Err(LinkError::content(error)))
}

fn parameters(texts: &Texts, instance: &Instance) -> Result<Parameters> {
    let mut paper = Parameters::for_instance(instance);
    paper.population = texts.required(POPULATION)?;
    paper.rule_1_percent = texts.required(RULE_1_PERCENT)?;
    paper.initial_temperature = texts.optional(INITIAL_TEMPERATURE)?;
    paper.final_temperature = texts.required(FINAL_TEMPERATURE)?;
    paper.moves_per_stage = texts.required(MOVES_PER_STAGE)?;
    paper.stages = texts.required(STAGES)?;
    let (cooling, structures): (String, String) = (texts.required(COOLING)?, texts.required(STRUCTURES)?);
    paper.cooling = *Cooling::ALL.iter().find(|law| law.name() == cooling).ok_or(LinkError::Newer)?;
    let structures = structures.split_terminator(',').map(|name| name.parse().map_err(|_| LinkError::Newer));
    paper.structures = structures.collect::<Result<_>>()?;
    Ok(paper)
}
