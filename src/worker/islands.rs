//! A run's islands, as their last reports describe them.

use fjsp_core::{Migrant, Progress, Sample, Schedule, Status, Time};
use fjsp_worker::solve::Report;

/// A run's numbers at one moment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Figures {
    /// Of all islands together.
    pub iterations: u64,
    /// The time spent searching.
    pub seconds: f64,
    /// The time that has passed, with the waits of the pace.
    pub elapsed: f64,
    pub fraction: f64,
    pub current: Time,
    pub temperature: Option<f64>,
}

/// What a run has come to.
pub(crate) struct Standing {
    pub figures: Figures,
    /// The first island's curve, ending at the best makespan of all.
    pub history: Vec<Sample>,
    pub best: Schedule,
}

struct Island {
    status: Status,
    progress: Progress,
    best: Option<Schedule>,
    emigrant: Option<Migrant>,
}

pub(super) struct Islands {
    islands: Vec<Island>,
    history: Vec<Sample>,
    elapsed: f64,
}

impl Islands {
    pub fn new(count: usize) -> Self {
        let island =
            |_| Island { status: Status::Running, progress: Progress::default(), best: None, emigrant: None };
        Self { islands: (0..count).map(island).collect(), history: Vec::new(), elapsed: 0.0 }
    }

    pub fn record(&mut self, index: usize, report: Report) {
        let island = &mut self.islands[index];
        let best = report.best.or(island.best.take());
        *island =
            Island { status: report.status, progress: report.progress, best, emigrant: report.emigrant };
        self.elapsed = self.elapsed.max(report.elapsed);
        if let Some(history) = report.history {
            self.history = history;
        }
    }

    pub fn status(&self) -> Status {
        Status::of_run(self.islands.iter().map(|island| island.status))
    }

    pub fn is_running(&self, index: usize) -> bool {
        self.islands[index].status == Status::Running
    }

    /// Collects the emigrants. From now on the islands count as running.
    pub fn exchange(&mut self) -> Vec<Migrant> {
        self.islands.iter_mut().for_each(|island| island.status = Status::Running);
        self.islands.iter_mut().filter_map(|island| island.emigrant.take()).collect()
    }

    /// Nothing, until an island has reported.
    pub fn standing(&self) -> Option<Standing> {
        let reported =
            self.islands.iter().filter_map(|island| Some((&island.progress, island.best.as_ref()?)));
        let (_, best) = reported.clone().min_by_key(|(progress, _)| progress.now.best)?;
        let (first, _) = reported.clone().next()?;
        let figures = Figures {
            iterations: reported.clone().map(|(progress, _)| progress.now.iterations).sum(),
            seconds: reported.map(|(progress, _)| progress.now.seconds).fold(0.0, f64::max),
            elapsed: self.elapsed,
            fraction: first.fraction,
            current: first.now.current,
            temperature: first.now.temperature,
        };
        let mut history = self.history.clone();
        if let Some(last) = history.last_mut() {
            last.best = best.makespan();
        }
        Some(Standing { figures, history, best: best.clone() })
    }
}
