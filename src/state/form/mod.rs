//! The settings as the user types them.

mod field;
mod reader;

pub(crate) use field::Field;

use super::fresh_seed;
use crate::browser::default_workers;
use fjsp_core::paper::Parameters;
use fjsp_core::{Algorithm, Instance, SettingError, Settings};
use leptos::prelude::*;
use reader::{Problems, Reader};

#[derive(Clone, Copy)]
pub(crate) struct Form {
    pub algorithm: RwSignal<String>,
    pub cooling: RwSignal<String>,
    /// The seconds to which the paper's run is stretched.
    pub pace: RwSignal<String>,
    /// The paper's parameters as they follow from the open shop.
    pub fitted: RwSignal<Parameters>,
    texts: [RwSignal<String>; Field::ALL.len()],
}

impl Form {
    pub(super) fn new(instance: &Instance) -> Self {
        let fitted = Parameters::for_instance(instance);
        let form = Self {
            algorithm: RwSignal::new(Algorithm::Paper.to_string()),
            cooling: RwSignal::default(),
            pace: RwSignal::new("3".to_owned()),
            fitted: RwSignal::new(fitted.clone()),
            texts: Field::ALL.map(|_| RwSignal::default()),
        };
        form.draw_seed();
        form.write(Field::Workers, Some(default_workers()));
        form.fill_paper(&fitted);
        form
    }

    pub fn text(self, field: Field) -> RwSignal<String> {
        self.texts[field as usize]
    }

    pub fn algorithm(self) -> Algorithm {
        self.algorithm.read().parse().unwrap_or(Algorithm::Paper)
    }

    pub fn draw_seed(self) {
        self.write(Field::Seed, Some(fresh_seed()));
    }

    pub fn problem(self, field: Field) -> Option<String> {
        let (_, problem) = self.read().err()?.into_iter().find(|(faulty, _)| *faulty == field)?;
        Some(format!("{} {problem}.", field.label()))
    }

    /// Whether the field, or the paper's parameters that it is one of, differs from the default.
    pub fn is_set(self, field: Field) -> bool {
        match field {
            Field::Seed | Field::Workers => false,
            Field::Time | Field::Iterations | Field::Target => !self.text(field).read().trim().is_empty(),
            _ => self.parameters() != Some(self.fitted.get()),
        }
    }

    pub(super) fn last_valid(self) -> Memo<Settings> {
        Memo::new(move |last| self.read().ok().or(last.cloned()).unwrap_or(Settings::new(Algorithm::Paper)))
    }

    /// The settings for a run. An empty seed is drawn now, so that the form shows it.
    pub(super) fn submit(self) -> Result<Settings, String> {
        if self.text(Field::Seed).read_untracked().trim().is_empty() {
            self.draw_seed();
        }
        untrack(|| self.read()).map_err(|problems| format!("{} {}", problems[0].0.label(), problems[0].1))
    }

    /// Each field's name and text, whether or not it is valid or used by the algorithm.
    pub(super) fn typed(self) -> Vec<(String, String)> {
        self.named_texts().map(|(name, text)| (name.to_owned(), text.get())).collect()
    }

    pub(super) fn retype(self, typed: &[(String, String)]) {
        for (name, text) in self.named_texts() {
            typed.iter().find(|typed| typed.0 == name).inspect(|typed| text.set(typed.1.clone()));
        }
    }

    fn named_texts(self) -> impl Iterator<Item = (&'static str, RwSignal<String>)> {
        let choices = [("algorithm", self.algorithm), ("cooling", self.cooling)];
        Field::ALL.into_iter().map(move |field| (field.name(), self.text(field))).chain(choices)
    }

    /// Fields that the algorithm does not use are left as they are.
    pub(super) fn fill(self, settings: &Settings) {
        self.algorithm.set(settings.algorithm.to_string());
        self.write(Field::Seed, Some(settings.seed));
        if settings.algorithm.is_dispatch_rule() {
            return;
        }
        self.write(Field::Time, settings.time);
        self.write(Field::Iterations, settings.iterations);
        self.write(Field::Target, settings.target);
        if settings.algorithm.adapts_to_budget() {
            self.write(Field::Workers, Some(settings.threads));
        } else if settings.algorithm == Algorithm::Paper {
            self.fill_paper(&settings.paper.clone().unwrap_or_else(|| self.fitted.get_untracked()));
        }
    }

    pub fn fill_paper(self, parameters: &Parameters) {
        let structures: Vec<_> = parameters.structures.iter().map(ToString::to_string).collect();
        self.write(Field::Population, Some(parameters.population));
        self.write(Field::RuleOne, Some(parameters.rule_1_percent));
        self.write(Field::InitialTemperature, parameters.initial_temperature);
        self.write(Field::FinalTemperature, Some(parameters.final_temperature));
        self.write(Field::MovesPerStage, Some(parameters.moves_per_stage));
        self.write(Field::Stages, Some(parameters.stages));
        self.write(Field::Structures, Some(structures.join(", ")));
        self.cooling.set(parameters.cooling.name().to_owned());
    }

    /// Follows a change of shop. Parameters that the user chose stay; a target has lost its meaning.
    pub(super) fn refit(self, instance: &Instance) {
        let fitted = Parameters::for_instance(instance);
        if untrack(|| self.parameters() == Some(self.fitted.get())) {
            self.fill_paper(&fitted);
        }
        self.fitted.set(fitted);
        self.text(Field::Target).set(String::new());
    }

    /// The paper's parameters, if all of them can be read.
    pub fn parameters(self) -> Option<Parameters> {
        let mut reader = Reader { form: self, problems: Problems::new() };
        Some(reader.parameters()).filter(|_| reader.problems.is_empty())
    }

    fn write(self, field: Field, value: Option<impl ToString>) {
        self.text(field).set(value.map(|value| value.to_string()).unwrap_or_default());
    }

    fn read(self) -> Result<Settings, Problems> {
        let mut reader = Reader { form: self, problems: Problems::new() };
        let settings = reader.settings();
        let out_of_range = |error: SettingError| Some((Field::named(error.field)?, error.problem));
        reader.problems.extend(settings.errors().into_iter().filter_map(out_of_range));
        if reader.problems.is_empty() { Ok(settings) } else { Err(reader.problems) }
    }
}
