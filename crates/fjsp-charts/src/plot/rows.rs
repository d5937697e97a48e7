//! Box plots, means plots and bar charts. Each group has a row, so that long names stay readable.

use super::summary::{Mean, Summary};
use crate::axis::{Axis, extent};
use crate::scene::{Align, Frame, Rect, Scene, Type};
use crate::{Chart, Key, Reading, Table, Theme, text};

/// Heights, in units of the type size.
const ROW: f64 = 2.3;
const FOOTER: f64 = 3.2;

/// Named groups, compared along one axis.
#[derive(Clone, Debug, PartialEq)]
pub struct RowPlot {
    title: String,
    value_label: String,
    rows: Vec<(String, Summary)>,
}

impl RowPlot {
    /// A box for each group's values.
    pub fn boxes(
        title: impl Into<String>,
        label: impl Into<String>,
        groups: Vec<(String, Vec<f64>)>,
    ) -> Self {
        Self::new(title.into(), label.into(), groups, Summary::of_sample)
    }

    /// The paper's Fig. 5: each group's mean with its interval.
    pub fn means(title: impl Into<String>, label: impl Into<String>, groups: Vec<(String, Mean)>) -> Self {
        let summary = |mean: Mean| if mean.mean.is_finite() { Summary::Mean(mean) } else { Summary::Nothing };
        Self::new(title.into(), label.into(), groups, summary)
    }

    /// A bar from zero for each group.
    pub fn bars(title: impl Into<String>, label: impl Into<String>, groups: Vec<(String, f64)>) -> Self {
        let summary = |value: f64| if value.is_finite() { Summary::Value(value) } else { Summary::Nothing };
        Self::new(title.into(), label.into(), groups, summary)
    }

    fn new<T>(
        title: String,
        value_label: String,
        groups: Vec<(String, T)>,
        summary: fn(T) -> Summary,
    ) -> Self {
        let rows = groups.into_iter().map(|(name, numbers)| (name, summary(numbers))).collect();
        Self { title, value_label, rows }
    }

    pub(super) fn len(&self) -> usize {
        self.rows.len()
    }

    pub(super) fn height(&self, font: f64) -> f64 {
        (self.len().max(1) as f64 * ROW + FOOTER) * font
    }

    fn axis(&self, frame: Frame) -> Axis {
        let widest = self.rows.iter().map(|row| text::width(&row.0, frame.font)).fold(0.0, f64::max);
        let left = widest.min(frame.width * 0.38) + frame.font * 1.4;
        let values = extent(&mut self.rows.iter().flat_map(|row| row.1.values()));
        Axis::new(values, (left, (frame.width - frame.font).max(left + 1.0))).padded()
    }

    pub(super) fn scene(&self, frame: Frame, focus: Option<usize>) -> Scene {
        let (mut scene, axis, font, theme) = (Scene::new(frame), self.axis(frame), frame.font, frame.theme);
        let plot = Rect::new(axis.pixels, (0.0, self.len().max(1) as f64 * ROW * font));
        for row in (0..self.len()).filter(|&row| row % 2 == 0 || focus == Some(row)) {
            let colour =
                if focus == Some(row) { theme.accent.towards(theme.paper, 0.88) } else { theme.stripe };
            scene.block(row_rect(frame, row), 4.0, colour);
        }
        let ticks = axis.ticks_across(font);
        scene.grid_lines(&ticks, plot);
        scene.bottom_axis(&ticks, plot);
        let label = text::fit(&self.value_label, font * 0.92, frame.width);
        let middle = plot.centre().0.min(frame.width - text::width(&label, font * 0.92) / 2.0);
        scene.note((middle, plot.bottom + font * 2.4), &label, Align::Centre);
        for (row, (name, summary)) in self.rows.iter().enumerate() {
            let y = row_rect(frame, row).centre().1;
            let name = text::fit(name, font, plot.left - font * 1.3);
            scene.text((plot.left - font, y), &name, Type::new(font, theme.ink, Align::Right));
            draw_summary(&mut scene, axis, y, summary);
        }
        scene
    }

    pub(super) fn table(&self, first: usize) -> Table {
        let facts = self.rows.iter().map(|row| row.1.facts());
        let columns: Vec<String> =
            facts.max_by_key(Vec::len).unwrap_or_default().into_iter().map(|fact| fact.0).collect();
        let line = |(name, summary): &(String, Summary)| {
            let values =
                summary.facts().into_iter().map(|fact| fact.1).chain(std::iter::repeat(String::new()));
            [name.clone()].into_iter().chain(values.take(columns.len())).collect()
        };
        Table {
            rows: self.rows.iter().skip(first).take(Table::PAGE).map(line).collect(),
            head: ["Name".to_owned()].into_iter().chain(columns).collect(),
            total: self.len(),
        }
    }

    pub(super) fn stop_near(&self, frame: Frame, y: f64) -> Option<usize> {
        Some((y / (ROW * frame.font)) as usize).filter(|&row| row < self.len())
    }

    pub(super) fn reading(&self, frame: Frame, row: usize) -> Option<Reading> {
        let (name, summary) = self.rows.get(row)?;
        let (axis, (low, high)) = (self.axis(frame), extent(&mut summary.values().into_iter()));
        let [left, right] = [low, high].map(|value| axis.pixel(value).clamp(axis.pixels.0, axis.pixels.1));
        Some(Reading {
            at: Rect { left, right, ..row_rect(frame, row) },
            title: name.clone(),
            facts: summary.facts(),
        })
    }
}

fn row_rect(frame: Frame, row: usize) -> Rect {
    let top = row as f64 * ROW * frame.font;
    Rect::new((0.0, frame.width), (top, top + ROW * frame.font))
}

fn draw_summary(scene: &mut Scene, axis: Axis, y: f64, summary: &Summary) {
    let (font, theme) = (scene.frame.font, scene.frame.theme);
    let stretch = |from: f64, to: f64, height: f64| {
        Rect::new((axis.pixel(from.min(to)), axis.pixel(from.max(to))), (y - height / 2.0, y + height / 2.0))
    };
    let whiskers = |scene: &mut Scene, low: f64, high: f64| {
        scene.block(stretch(low, high, 2.0), 0.0, theme.accent);
        for end in [low, high] {
            scene.block(Rect::around((axis.pixel(end), y), 2.0, font * 0.8), 0.0, theme.accent);
        }
    };
    match *summary {
        Summary::Nothing => {}
        Summary::Value(value) => scene.block(stretch(0.0, value, font * 1.2), 3.0, theme.accent),
        Summary::Mean(Mean { mean, low, high }) => {
            if low.is_finite() && high.is_finite() {
                whiskers(scene, low, high);
            }
            scene.dot((axis.pixel(mean), y), font * 0.38, theme.accent);
        }
        Summary::Box([low, lower, median, upper, high], ref outliers) => {
            whiskers(scene, low, high);
            let body = stretch(lower, upper, font * 1.2);
            scene.block(body.grown(1.0), 3.0, theme.accent);
            scene.block(body, 2.0, theme.accent.towards(theme.paper, 0.78));
            scene.block(Rect::around((axis.pixel(median), y), 3.0, font * 1.2 + 2.0), 0.0, theme.ink);
            outliers.iter().for_each(|&value| scene.dot((axis.pixel(value), y), 2.5, theme.muted));
        }
    }
}

impl Chart for RowPlot {
    fn title(&self) -> String {
        self.title.clone()
    }

    fn description(&self) -> String {
        let sentence = |(name, summary): &(String, Summary)| {
            Reading { at: Rect::default(), title: name.clone(), facts: summary.facts() }.spoken()
        };
        self.rows.iter().map(sentence).fold(format!("{}.", self.value_label), |all, row| all + " " + &row)
    }

    fn legend(&self, _: &Theme) -> Vec<Key> {
        Vec::new()
    }

    fn picture(&self, frame: Frame) -> Scene {
        self.scene(Frame { height: self.height(frame.font), ..frame }, None)
    }
}
