//! The laws by which the temperature falls.

use serde::{Deserialize, Serialize};

/// A cooling law. Each starts at T0 and reaches Tf at stage N.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Cooling {
    /// Eq. 1: T0 − i (T0 − Tf) / N.
    #[default]
    Linear,
    /// T0 (Tf / T0)^(i / N).
    Exponential,
    /// A / (i + 1) + B.
    Hyperbolic,
}

impl Cooling {
    /// Every law.
    pub const ALL: &[Self] = &[Self::Linear, Self::Exponential, Self::Hyperbolic];

    /// Its name in settings and on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Linear => "linear",
            Self::Exponential => "exponential",
            Self::Hyperbolic => "hyperbolic",
        }
    }

    /// The temperature of `stage`, counted from 0, in a run of `stages`.
    pub fn temperature(self, initial: f64, last: f64, stage: u32, stages: u32) -> f64 {
        let (i, n) = (f64::from(stage), f64::from(stages));
        match self {
            Self::Linear => initial - i * (initial - last) / n,
            Self::Exponential if initial == 0.0 => 0.0,
            Self::Exponential => initial * libm::pow(last / initial, i / n),
            Self::Hyperbolic => {
                let a = (initial - last) * (n + 1.0) / n;
                a / (i + 1.0) + initial - a
            }
        }
        .max(0.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_law_runs_from_t0_to_tf_by_its_own_curve() {
        let halfway = [(Cooling::Linear, 50.5), (Cooling::Exponential, 10.0), (Cooling::Hyperbolic, 25.75)];
        for (law, middle) in halfway {
            for (stage, expected) in [(0, 100.0), (1, middle), (2, 1.0)] {
                assert!((law.temperature(100.0, 1.0, stage, 2) - expected).abs() < 1e-9, "{law:?} {stage}");
            }
        }
    }
}
