//! Exact times with up to three decimals.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use std::{fmt, iter::Sum, ops, str::FromStr};

const PER_UNIT: i64 = 1_000;
/// Up to here an `f64` tells all thousandths apart, and sums stay far from overflow.
const LARGEST_UNITS: f64 = 1e11;

/// A moment or a duration in the user's unit, exact to a thousandth.
/// It is shown and serialised as a plain number, such as `7` or `2.5`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Time(i64);

/// Why a number is not a [`Time`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ParseTimeError {
    /// The text is no finite number.
    #[error("not a number")]
    NotANumber,
    /// Keeping it would need rounding.
    #[error("more than three decimals")]
    TooPrecise,
    /// It is past 10^11.
    #[error("too large")]
    TooLarge,
}

impl Time {
    /// The start of every schedule.
    pub const ZERO: Self = Self(0);

    /// A whole number of units.
    pub const fn whole(units: u32) -> Self {
        Self(units as i64 * PER_UNIT)
    }

    /// A number of thousandths of a unit.
    pub const fn from_thousandths(thousandths: i64) -> Self {
        Self(thousandths)
    }

    /// The exact value, in thousandths of a unit.
    pub const fn thousandths(self) -> i64 {
        self.0
    }

    /// The value in units.
    pub fn as_f64(self) -> f64 {
        self.0 as f64 / PER_UNIT as f64
    }

    /// By how many percent this time lies above `reference`, if that is positive.
    pub fn percent_above(self, reference: Self) -> Option<f64> {
        (reference.0 > 0).then(|| 100.0 * (self.0 - reference.0) as f64 / reference.0 as f64)
    }
}

/// Forgives the noise of binary arithmetic (`0.1 + 0.2`), but not a real fourth decimal.
impl TryFrom<f64> for Time {
    type Error = ParseTimeError;

    fn try_from(units: f64) -> Result<Self, ParseTimeError> {
        if !units.is_finite() {
            return Err(ParseTimeError::NotANumber);
        }
        if units.abs() > LARGEST_UNITS {
            return Err(ParseTimeError::TooLarge);
        }
        let scaled = units * PER_UNIT as f64;
        let nearest = libm::round(scaled);
        if (scaled - nearest).abs() > 1e-7 + scaled.abs() * 1e-15 {
            return Err(ParseTimeError::TooPrecise);
        }
        Ok(Self(nearest as i64))
    }
}

/// Reads a number with a decimal point.
impl FromStr for Time {
    type Err = ParseTimeError;

    fn from_str(text: &str) -> Result<Self, ParseTimeError> {
        let units: f64 = text.parse().map_err(|_| ParseTimeError::NotANumber)?;
        units.try_into()
    }
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (units, rest) = ((self.0 / PER_UNIT).abs(), (self.0 % PER_UNIT).abs());
        let digits = format!("{units}.{rest:03}");
        f.pad_integral(self.0 >= 0, "", digits.trim_end_matches('0').trim_end_matches('.'))
    }
}

impl Serialize for Time {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match u32::try_from(self.0 / PER_UNIT) {
            Ok(units) if self.0 % PER_UNIT == 0 => serializer.serialize_u32(units),
            _ => serializer.serialize_f64(self.as_f64()),
        }
    }
}

impl<'de> Deserialize<'de> for Time {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let units = f64::deserialize(deserializer)?;
        Self::try_from(units).map_err(|why| de::Error::custom(format_args!("time {units}: {why}")))
    }
}

impl ops::Add for Time {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

impl ops::Sub for Time {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0.saturating_sub(other.0))
    }
}

impl Sum for Time {
    fn sum<I: Iterator<Item = Self>>(times: I) -> Self {
        times.fold(Self::ZERO, ops::Add::add)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_and_json_keep_a_time_exactly() {
        for text in ["0", "10", "100", "2.5", "0.001", "-0.25", "1999999.999"] {
            let time: Time = text.parse().unwrap();
            assert_eq!(time.to_string(), text);
            assert_eq!(serde_json::to_string(&time).unwrap(), text);
            assert_eq!(serde_json::from_str::<Time>(text).unwrap(), time);
        }
    }

    #[test]
    fn only_binary_noise_is_rounded() {
        assert_eq!(Time::try_from(0.1 + 0.2), Ok(Time::from_thousandths(300)));
        assert_eq!("0.0004".parse::<Time>(), Err(ParseTimeError::TooPrecise));
        assert_eq!("inf".parse::<Time>(), Err(ParseTimeError::NotANumber));
        assert_eq!("1e30".parse::<Time>(), Err(ParseTimeError::TooLarge));
    }
}
