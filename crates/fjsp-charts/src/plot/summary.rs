//! What one row of a plot shows of its numbers.

use crate::text::number;

/// A mean and the ends of its interval.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mean {
    pub mean: f64,
    pub low: f64,
    pub high: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Summary {
    Nothing,
    Value(f64),
    Mean(Mean),
    /// The lower whisker, the three quartiles and the upper whisker; then the outliers.
    Box([f64; 5], Vec<f64>),
}

impl Summary {
    /// Tukey's box, with quartiles interpolated as NumPy and R do by default.
    pub fn of_sample(mut values: Vec<f64>) -> Self {
        values.retain(|value| value.is_finite());
        values.sort_unstable_by(f64::total_cmp);
        let Some(last) = values.len().checked_sub(1) else { return Self::Nothing };
        let [lower, median, upper] = [0.25, 0.5, 0.75].map(|share| {
            let place = share * last as f64;
            let (below, above) = (values[place as usize], values[place.ceil() as usize]);
            below + (above - below) * place.fract()
        });
        let reach = 1.5 * (upper - lower);
        let (inside, outliers): (Vec<f64>, _) =
            values.iter().partition(|value| (lower - reach..=upper + reach).contains(value));
        let low = inside.iter().fold(lower, |low, &value| low.min(value));
        let high = inside.iter().fold(upper, |high, &value| high.max(value));
        Self::Box([low, lower, median, upper, high], outliers)
    }

    /// Every value that the axis must reach.
    pub fn values(&self) -> Vec<f64> {
        match self {
            Self::Nothing => Vec::new(),
            Self::Value(value) => vec![0.0, *value],
            Self::Mean(mean) => vec![mean.low, mean.mean, mean.high],
            Self::Box(marks, outliers) => [marks.as_slice(), outliers].concat(),
        }
    }

    pub fn facts(&self) -> Vec<(String, String)> {
        let range = |low, high| format!("{} to {}", number(low), number(high));
        let facts = match *self {
            Self::Nothing => vec![("Values", "none".to_owned())],
            Self::Value(value) => vec![("Value", number(value))],
            Self::Mean(Mean { mean, low, high }) if low < high => {
                vec![("Mean", number(mean)), ("Interval", range(low, high))]
            }
            Self::Mean(Mean { mean, .. }) => vec![("Mean", number(mean))],
            Self::Box([low, lower, median, upper, high], ref outliers) => vec![
                ("Median", number(median)),
                ("Quartiles", range(lower, upper)),
                ("Whiskers", range(low, high)),
                ("Outliers", outliers.len().to_string()),
            ],
        };
        facts.into_iter().map(|(name, value)| (name.to_owned(), value)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_box_has_interpolated_quartiles_and_whiskers_that_end_on_values() {
        let summary = Summary::of_sample(vec![30.0, 1.0, 2.0, f64::NAN, 4.0, 5.0, 7.0]);
        assert_eq!(summary, Summary::Box([1.0, 2.5, 4.5, 6.5, 7.0], vec![30.0]));
        assert_eq!(Summary::of_sample(vec![3.0]), Summary::Box([3.0; 5], Vec::new()));
        assert_eq!(Summary::of_sample(Vec::new()), Summary::Nothing);
    }
}
