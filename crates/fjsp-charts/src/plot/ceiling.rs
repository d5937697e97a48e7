//! Where the y axis of a search's curves ends. Its first schedules, and the random ones that it tries
//! later, can be so long that all the rest would be a flat line under them.

use super::lines::{LineChart, Role, Series};

/// The share of a run in which its best makespan may be off the chart.
const OPENING: f64 = 0.02;
/// The share of a backdrop's points that may be, and that share beside a temperature: the hot
/// phase of an annealing is no spike.
const SPIKES: f64 = 0.2;
const SPIKES_IN_ANNEALING: f64 = 0.02;
/// The axis is at most this many times as long as the rest needs.
const ROOM: f64 = 2.0;

impl LineChart {
    /// Lets a brief spike leave the chart, if it would flatten the curves. The table keeps it.
    pub fn without_spikes(mut self) -> Self {
        self.cuts_spikes = true;
        self
    }

    pub(super) fn ceiling(&self) -> f64 {
        let curves = || self.series.iter().filter(|series| series.role != Role::Aside);
        let heights = curves().flat_map(|series| &series.points).map(|point| point.1);
        let floor = heights.chain(self.references.iter().map(|level| level.1)).fold(f64::MAX, f64::min);
        let anneals = self.series.iter().any(|series| series.role == Role::Aside);
        let spikes = if anneals { SPIKES_IN_ANNEALING } else { SPIKES };
        match curves()
            .filter_map(|series| series.usual_height(spikes))
            .reduce(f64::max)
            .filter(|_| self.cuts_spikes)
        {
            Some(usual) if usual > floor => floor + ROOM * (usual - floor),
            // The opening is all that there is to see.
            _ => f64::MAX,
        }
    }
}

impl Series {
    /// The highest that it gets, but for its opening or its spikes.
    fn usual_height(&self, spikes: f64) -> Option<f64> {
        let (first, last) = (self.points.first()?, self.points.last()?);
        if self.role == Role::Main {
            let opened = self.at(first.0 + OPENING * (last.0 - first.0))?;
            return self
                .points
                .iter()
                .filter(|point| point.0 >= opened.0)
                .map(|point| point.1)
                .reduce(f64::max);
        }
        let mut heights: Vec<f64> = self.points.iter().map(|point| point.1).collect();
        heights.sort_unstable_by(f64::total_cmp);
        heights.iter().rev().nth((spikes * heights.len() as f64) as usize).copied()
    }
}
