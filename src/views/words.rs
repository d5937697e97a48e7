//! Numbers, as the page writes them.

use fjsp_core::{Instance, Time};

/// Stands where there is no figure.
pub const NONE: &str = "–";

/// `12,345`
pub fn count(number: u64) -> String {
    match number / 1_000 {
        0 => number.to_string(),
        thousands => format!("{},{:03}", count(thousands), number % 1_000),
    }
}

/// `12,345` or `1.2 M`: for a figure that changes while it is read.
pub fn rounded(number: f64) -> String {
    match number {
        ..1e5 => count(number as u64),
        ..999_500.0 => format!("{:.0} k", number / 1e3),
        ..999_950_000.0 => format!("{:.1} M", number / 1e6),
        _ => format!("{:.1} G", number / 1e9),
    }
}

/// `0.04 s`, `2.4 s` or `3 min 20 s`
pub fn seconds(seconds: f64) -> String {
    let whole = seconds.round() as u64;
    match whole {
        _ if seconds < 0.995 => format!("{seconds:.2} s"),
        ..60 => format!("{seconds:.1} s"),
        60..3_600 => format!("{} min {} s", whole / 60, whole % 60),
        _ => format!("{} h {} min", whole / 3_600, whole % 3_600 / 60),
    }
}

/// How far `value` is above `reference`: `3.2%`. Only equal values give `0%`.
pub fn gap(value: Time, reference: Time) -> String {
    match value.percent_above(reference) {
        _ if value == reference => "0%".to_owned(),
        Some(percent) if percent.abs() < 0.05 => "<0.1%".to_owned(),
        Some(percent) => format!("{percent:.1}%"),
        None => NONE.to_owned(),
    }
}

/// `1 job` or `3 jobs`
pub fn plural(number: usize, noun: &str) -> String {
    format!("{} {noun}{}", count(number as u64), if number == 1 { "" } else { "s" })
}

/// The figure, or [`NONE`].
pub fn or_none(figure: Option<impl ToString>) -> String {
    figure.map_or_else(|| NONE.to_owned(), |figure| figure.to_string())
}

/// A crate's message, with a capital and a full stop.
pub fn sentence(message: &str) -> String {
    let mut letters = message.chars();
    let first = letters.next().unwrap_or_default().to_ascii_uppercase();
    format!("{first}{}{}", letters.as_str(), if message.ends_with(['.', '?']) { "" } else { "." })
}

/// Its name, or words in place of one.
pub fn title(instance: &Instance) -> String {
    if instance.name().is_empty() { "Unnamed shop" } else { instance.name() }.to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_are_rounded_without_misleading() {
        assert_eq!([0, 999, 1_000, 12_003_045].map(count), ["0", "999", "1,000", "12,003,045"]);
        assert_eq!([99_999.0, 999_499.0, 999_500.0].map(rounded), ["99,999", "999 k", "1.0 M"]);
        assert_eq!([0.04, 2.44, 59.7, 3_725.0].map(seconds), ["0.04 s", "2.4 s", "1 min 0 s", "1 h 2 min"]);
        let above = |value| gap(Time::whole(value), Time::whole(10_000));
        assert_eq!([10_000, 10_001, 10_320].map(above), ["0%", "<0.1%", "3.2%"]);
    }
}
