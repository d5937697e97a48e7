//! From values to pixels, and where an axis has its ticks.

use crate::scene::{Align, Rect, Scene};
use crate::text;

pub(crate) type Range = (f64, f64);

/// The least and the greatest finite value, kept apart even if there is only one, or none.
pub(crate) fn extent(values: &mut dyn Iterator<Item = f64>) -> Range {
    let widen = |(low, high): Range, value: f64| (low.min(value), high.max(value));
    let (low, high) = values.filter(|value| value.is_finite()).fold((f64::MAX, f64::MIN), widen);
    if low > high || (low, high) == (0.0, 0.0) {
        (0.0, 1.0)
    } else if high - low <= high.abs() * 1e-9 {
        (low - low.abs() * 0.05, high + high.abs() * 0.05)
    } else {
        (low, high)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Axis {
    pub values: Range,
    pub pixels: Range,
    pub log: bool,
    /// Ticks are never closer than this: there is no half of an iteration.
    pub grain: f64,
}

impl Axis {
    pub fn new(values: Range, pixels: Range) -> Self {
        Self { values, pixels, ..Self::default() }
    }

    fn warp(&self, value: f64) -> f64 {
        if self.log { value.log10() } else { value }
    }

    pub fn pixel(&self, value: f64) -> f64 {
        let (low, high) = (self.warp(self.values.0), self.warp(self.values.1));
        self.pixels.0 + (self.warp(value) - low) / (high - low) * (self.pixels.1 - self.pixels.0)
    }

    /// With a margin, so that no mark touches the edge. It never crosses zero for that.
    pub fn padded(self) -> Self {
        let (low, high) = self.values;
        let values = if self.log {
            (low / 1.1, high * 1.1)
        } else {
            let margin = (high - low) * 0.06;
            (if low >= 0.0 { (low - margin).max(0.0) } else { low - margin }, high + margin)
        };
        Self { values, ..self }
    }

    /// Round values at least `spacing` pixels apart: each one's pixel and label.
    pub fn ticks(&self, spacing: f64) -> Vec<(f64, String)> {
        let (low, high) = self.values;
        let most = ((self.pixels.1 - self.pixels.0).abs() / spacing).max(2.0);
        if self.log && high / low >= 20.0 {
            let stride = ((high / low).log10() / most).ceil() as usize;
            let powers = (low.log10().ceil() as i32..=high.log10().floor() as i32).step_by(stride.max(1));
            let values = powers.map(|power| 10f64.powi(power));
            return values.map(|value| (self.pixel(value), label(value, value, value))).collect();
        }
        // A logarithmic axis crowds its upper ticks, so it gets fewer.
        let least = ((high - low) / if self.log { most.min(4.0) } else { most }).max(self.grain);
        let power = 10f64.powf(least.log10().floor());
        let mut steps = [1.0, 2.0, 5.0].into_iter().map(|digit| digit * power);
        let step = steps.find(|&step| step >= least * 0.999).unwrap_or(10.0 * power);
        let values = (0..=most as u32 + 1).map(|index| ((low / step).ceil() + f64::from(index)) * step);
        let inside = values.take_while(|&value| value <= high + step * 1e-6);
        inside.map(|value| (self.pixel(value), label(value, step, high))).collect()
    }

    /// Ticks for an axis that runs across, where long labels need more room.
    pub fn ticks_across(&self, font: f64) -> Vec<(f64, String)> {
        let ticks = self.ticks(font * 4.5);
        self.ticks((widest(&ticks, font) + font * 1.5).max(font * 4.5))
    }
}

pub(crate) fn widest(ticks: &[(f64, String)], font: f64) -> f64 {
    ticks.iter().map(|(_, label)| text::width(label, font)).fold(0.0, f64::max)
}

fn label(value: f64, step: f64, largest: f64) -> String {
    let units = [(1e9, 1e9, "G"), (1e6, 1e6, "M"), (1e3, 1e4, "k")];
    let suits = |&(unit, from, _): &(f64, f64, &str)| value != 0.0 && largest >= from && step >= unit / 10.0;
    let (unit, _, suffix) = units.into_iter().find(suits).unwrap_or((1.0, 0.0, ""));
    let decimals = (-(step / unit).log10()).ceil().clamp(0.0, 12.0) as usize;
    text::decimal(value / unit, decimals) + suffix
}

impl Scene {
    pub(crate) fn grid_lines(&mut self, ticks: &[(f64, String)], plot: Rect) {
        ticks.iter().for_each(|&(x, _)| self.vertical(x, (plot.top, plot.bottom), self.frame.theme.grid));
    }

    /// The line under a plot, with its labels.
    pub(crate) fn bottom_axis(&mut self, ticks: &[(f64, String)], plot: Rect) {
        let (font, theme) = (self.frame.font, self.frame.theme);
        self.horizontal((plot.left, plot.right), plot.bottom, theme.grid.towards(theme.muted, 0.5));
        for (x, label) in ticks {
            let reach = text::width(label, font) / 2.0;
            self.note((x.min(self.frame.width - reach), plot.bottom + font), label, Align::Centre);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(axis: Axis) -> String {
        axis.ticks(100.0).into_iter().map(|tick| tick.1).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn ticks_are_round_and_tell_neighbours_apart() {
        let axis = |values| Axis::new(values, (0.0, 500.0));
        assert_eq!(labels(axis((0.0, 43.0))), "0 10 20 30 40");
        assert_eq!(labels(axis((0.0, 0.3))), "0 0.1 0.2 0.3");
        assert_eq!(labels(axis((0.0, 2e6))), "0 0.5M 1M 1.5M 2M");
        assert_eq!(labels(axis((1e6, 1e6 + 12.0))), "1,000,000 1,000,005 1,000,010");
        assert_eq!(labels(Axis { grain: 1.0, ..axis((0.0, 2.0)) }), "0 1 2");
        assert_eq!(labels(Axis { log: true, ..axis((0.05, 2e4)) }), "0.1 10 1000");
    }

    #[test]
    fn an_extent_is_never_empty() {
        assert_eq!(extent(&mut [f64::NAN].into_iter()), (0.0, 1.0));
        assert_eq!(extent(&mut [20.0, 20.0].into_iter()), (19.0, 21.0));
    }
}
