//! The generator's settings as the fields of a form.

use fjsp_core::{Generator, Instance};
use std::str::FromStr;

#[derive(Clone, Copy, Debug)]
pub struct GeneratorField {
    /// The field of [`Generator`].
    pub name: &'static str,
    pub label: &'static str,
    pub help: &'static str,
    show: fn(&Generator) -> String,
    read: fn(&mut Generator, &str) -> Result<(), &'static str>,
}

macro_rules! field {
    ($name:ident, $read:ident, $label:literal, $help:literal) => {
        GeneratorField {
            name: stringify!($name),
            label: $label,
            help: $help,
            show: |generator| generator.$name.to_string(),
            read: |generator, text| $read(text).map(|value| generator.$name = value),
        }
    };
}

impl GeneratorField {
    pub const ALL: [Self; 7] = [
        field!(jobs, whole, "Jobs", "The paper's n."),
        field!(machines, whole, "Machines", "The paper's m."),
        field!(operations, whole, "Operations a job", "Each job has this many."),
        field!(
            flexibility,
            share,
            "Flexibility",
            "The share of the machines that can run an operation, 0 to 1."
        ),
        field!(min_time, whole, "Shortest time", "Times are whole numbers."),
        field!(max_time, whole, "Longest time", "Each time between the two is as likely."),
        field!(seed, whole, "Seed", "The same values always give the same shop."),
    ];

    pub fn default_text(self) -> String {
        (self.show)(&Generator::default())
    }

    /// Draws the instance for a text in each of [`ALL`](Self::ALL). The error has the field's place there.
    pub fn generate(texts: &[String]) -> Result<Instance, (usize, String)> {
        let blame = |index: usize, problem: &str| (index, format!("{} {problem}.", Self::ALL[index].label));
        let mut generator = Generator::default();
        for (index, (field, text)) in Self::ALL.iter().zip(texts).enumerate() {
            (field.read)(&mut generator, text.trim()).map_err(|problem| blame(index, problem))?;
        }
        generator.generate().map_err(|error| {
            blame(Self::ALL.iter().position(|field| field.name == error.field).unwrap_or(0), &error.problem)
        })
    }
}

fn whole<T: FromStr>(text: &str) -> Result<T, &'static str> {
    let digits = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    text.parse().map_err(|_| if digits { "is too large" } else { "must be a whole number" })
}

/// `0.4`, `0,4` or `40%`.
fn share(text: &str) -> Result<f64, &'static str> {
    let (number, scale) = text.strip_suffix('%').map_or((text, 1.0), |percent| (percent.trim_end(), 100.0));
    number
        .replace(',', ".")
        .parse()
        .map(|number: f64| number / scale)
        .map_err(|_| "must be a number from 0 to 1")
}
