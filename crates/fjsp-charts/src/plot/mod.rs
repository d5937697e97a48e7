//! Charts of plain numbers.

mod ceiling;
mod convergence;
mod lines;
mod lines_draw;
mod rows;
mod summary;

pub use convergence::Along;
pub use lines::{LineChart, Series};
pub use rows::RowPlot;
pub use summary::Mean;

use crate::{Chart, Frame, Key, Point, Reading, Scene, Table, Theme};

/// Any chart of plain numbers. Its stops are the places that a tooltip can describe, in the order
/// in which the arrow keys visit them.
#[derive(Clone, Debug, PartialEq)]
pub enum Plot {
    Lines(LineChart),
    Rows(RowPlot),
}

impl From<LineChart> for Plot {
    fn from(chart: LineChart) -> Self {
        Self::Lines(chart)
    }
}

impl From<RowPlot> for Plot {
    fn from(chart: RowPlot) -> Self {
        Self::Rows(chart)
    }
}

impl Plot {
    /// With the stop `focus` brought out.
    pub fn scene(&self, frame: Frame, focus: Option<usize>) -> Scene {
        match self {
            Self::Lines(chart) => chart.scene(frame, focus),
            Self::Rows(chart) => chart.scene(frame, focus),
        }
    }

    /// Its height, if that follows from its content.
    pub fn height(&self, font: f64) -> Option<f64> {
        match self {
            Self::Lines(_) => None,
            Self::Rows(chart) => Some(chart.height(font)),
        }
    }

    pub fn stop_count(&self) -> usize {
        match self {
            Self::Lines(chart) => chart.stops().len(),
            Self::Rows(chart) => chart.len(),
        }
    }

    pub fn stop_near(&self, frame: Frame, (x, y): Point) -> Option<usize> {
        match self {
            Self::Lines(chart) => chart.stop_near(frame, x),
            Self::Rows(chart) => chart.stop_near(frame, y),
        }
    }

    pub fn reading(&self, frame: Frame, stop: usize) -> Option<Reading> {
        match self {
            Self::Lines(chart) => chart.reading(frame, stop),
            Self::Rows(chart) => chart.reading(frame, stop),
        }
    }

    /// The x of a line chart's stop.
    pub fn x_at(&self, stop: usize) -> Option<f64> {
        match self {
            Self::Lines(chart) => chart.stops().get(stop).copied(),
            Self::Rows(_) => None,
        }
    }

    /// The stops from the `first` on.
    pub fn table(&self, first: usize) -> Table {
        match self {
            Self::Lines(chart) => chart.table(first),
            Self::Rows(chart) => chart.table(first),
        }
    }

    fn chart(&self) -> &dyn Chart {
        match self {
            Self::Lines(chart) => chart,
            Self::Rows(chart) => chart,
        }
    }
}

impl Chart for Plot {
    fn title(&self) -> String {
        self.chart().title()
    }

    fn description(&self) -> String {
        self.chart().description()
    }

    fn legend(&self, theme: &Theme) -> Vec<Key> {
        self.chart().legend(theme)
    }

    fn picture(&self, frame: Frame) -> Scene {
        self.chart().picture(frame)
    }
}
