//! From the form's texts to settings.

use super::{Field, Form};
use crate::browser::default_workers;
use crate::state::number::{decimal, whole};
use crate::worker::MAX_WORKERS;
use fjsp_core::paper::{Cooling, Parameters};
use fjsp_core::{Algorithm, Settings, Time};
use leptos::prelude::*;

/// What is wrong with each field that cannot be used.
pub(super) type Problems = Vec<(Field, String)>;

/// Reads on past a faulty field, so that every problem is found.
pub(super) struct Reader {
    pub form: Form,
    pub problems: Problems,
}

impl Reader {
    pub fn settings(&mut self) -> Settings {
        let mut settings = Settings::new(self.form.algorithm());
        settings.seed = self.optional(Field::Seed, whole).unwrap_or(settings.seed);
        if !settings.algorithm.is_dispatch_rule() {
            let time =
                |text: &str| Time::try_from(decimal(text)?).map_err(|_| "must have at most three decimals");
            settings.time = self.optional(Field::Time, decimal);
            settings.iterations = self.optional(Field::Iterations, whole);
            settings.target = self.optional(Field::Target, time);
        }
        if settings.algorithm.adapts_to_budget() {
            settings.threads = self.optional(Field::Workers, whole).unwrap_or_else(default_workers);
            if !(1..=MAX_WORKERS).contains(&settings.threads) {
                self.problems.push((Field::Workers, format!("must be from 1 to {MAX_WORKERS}")));
            }
        } else if settings.algorithm == Algorithm::Paper {
            settings.paper = Some(self.parameters()).filter(|chosen| *chosen != *self.form.fitted.read());
        }
        settings
    }

    pub fn parameters(&mut self) -> Parameters {
        let structures = |text: &str| {
            let words = text.split([',', ';', '+', ' ']).filter(|word| !word.is_empty());
            words.map(str::parse).collect::<Result<_, _>>().map_err(|_| "must be a list such as se2, as1")
        };
        let mut parameters = self.form.fitted.get();
        self.required(Field::Population, whole, &mut parameters.population);
        self.required(Field::RuleOne, whole, &mut parameters.rule_1_percent);
        parameters.initial_temperature = self.optional(Field::InitialTemperature, decimal);
        self.required(Field::FinalTemperature, decimal, &mut parameters.final_temperature);
        self.required(Field::MovesPerStage, whole, &mut parameters.moves_per_stage);
        self.required(Field::Stages, whole, &mut parameters.stages);
        self.required(Field::Structures, structures, &mut parameters.structures);
        let cooling = Cooling::ALL.iter().find(|law| law.name() == *self.form.cooling.read());
        parameters.cooling = cooling.copied().unwrap_or_default();
        parameters
    }

    fn required<T>(&mut self, field: Field, parse: Parse<T>, value: &mut T) {
        match parse(self.form.text(field).read().trim()) {
            Ok(read) => *value = read,
            Err(problem) => self.problems.push((field, problem.to_owned())),
        }
    }

    fn optional<T>(&mut self, field: Field, parse: Parse<T>) -> Option<T> {
        let text = self.form.text(field).get();
        let read = Some(text.trim()).filter(|text| !text.is_empty()).map(parse)?;
        read.map_err(|problem| self.problems.push((field, problem.to_owned()))).ok()
    }
}

type Parse<T> = fn(&str) -> Result<T, &'static str>;
