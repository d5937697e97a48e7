//! One run, with a thread for each island. The threads live as long as the run, and the calling
//! thread passes the migrants between them.

use super::interrupt;
use crate::flags::blame;
use anyhow::{Context, Result, bail};
use fjsp_core::{Instance, Migrant, Progress, Sample, Schedule, Search, Settings, Status, StopReason, check};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

const WATCH_EVERY: Duration = Duration::from_millis(80);

/// What to run.
pub struct Task<'a> {
    pub instance: &'a Instance,
    pub settings: &'a Settings,
    pub start: Option<&'a Schedule>,
    /// The time limit counts from here.
    pub started: Instant,
}

/// What came of it.
pub struct Outcome {
    /// It has passed the checker.
    pub schedule: Schedule,
    pub stop: StopReason,
    /// Of the island that found the schedule, but with all islands' iterations.
    pub progress: Progress,
    /// Of the island that found the schedule.
    pub history: Vec<Sample>,
}

/// What an island says when it cannot go on alone.
struct Report {
    status: Status,
    emigrant: Option<Migrant>,
}

/// What the threads of a run share.
struct Board {
    halt: AtomicBool,
    progress: Vec<Mutex<Option<Progress>>>,
}

impl Task<'_> {
    /// Runs to the end or to Ctrl-C, and calls `watch` about ten times a second.
    pub fn run(&self, watch: impl FnMut(Progress)) -> Result<Outcome> {
        let islands = self.settings.islands();
        let board = Board { halt: false.into(), progress: (0..islands).map(|_| Mutex::new(None)).collect() };
        thread::scope(|scope| {
            let (mut threads, mut reports, mut harbours) = (Vec::new(), Vec::new(), Vec::new());
            for island in 0..islands {
                let ((report, reported), (harbour, arrivals), board) = (channel(), channel(), &board);
                let work = move || self.island(island, board, &report, &arrivals);
                let spawned = thread::Builder::new().spawn_scoped(scope, work).inspect_err(|_| board.halt());
                threads.push(spawned.context("cannot start a thread; give fewer --threads")?);
                reports.push(reported);
                harbours.push(harbour);
            }
            let stop = board.coordinate(&reports, harbours, watch);
            let ended = threads.into_iter().map(|thread| thread.join().ok().context("a search failed")?);
            let searches = ended.collect::<Result<Vec<_>>>()?;
            let best = searches.iter().min_by_key(|search| search.progress().now.best);
            let ((best, stop), progress) = best.zip(stop).zip(board.overall()).context("a search failed")?;
            let schedule = best.best();
            if let Some(violation) = check(self.instance, &schedule).first() {
                bail!("the search gave a faulty schedule, which is a bug in fjsp: {violation}");
            }
            Ok(Outcome { schedule, stop, progress, history: best.history() })
        })
    }

    fn island(
        &self,
        island: u32,
        board: &Board,
        reports: &Sender<Report>,
        arrivals: &Receiver<Arc<[Migrant]>>,
    ) -> Result<Search> {
        let mut search = Search::new(self.instance, self.settings, island, self.start).map_err(blame)?;
        loop {
            let mut status = search.advance(self.started.elapsed().as_secs_f64());
            board.post(island, search.progress());
            match status {
                // Under an iteration budget the others finish their round, or else the result
                // would depend on the threads' speeds.
                Status::Stopped(_) if self.settings.iterations.is_none() => board.halt(),
                Status::Stopped(_) => {}
                _ if board.halted() => status = Status::Stopped(StopReason::Interrupted),
                Status::Running => continue,
                Status::Exchanging => {}
            }
            let emigrant = (status == Status::Exchanging).then(|| search.emigrant());
            match reports.send(Report { status, emigrant }).ok().and_then(|()| arrivals.recv().ok()) {
                Some(migrants) => search.exchange(&migrants),
                None => return Ok(search),
            }
        }
    }
}

impl Board {
    /// Holds the exchanges until the run stops, or an island fails. Dropping `harbours` ends the islands.
    fn coordinate(
        &self,
        reports: &[Receiver<Report>],
        harbours: Vec<Sender<Arc<[Migrant]>>>,
        mut watch: impl FnMut(Progress),
    ) -> Option<StopReason> {
        let mut watched = Instant::now();
        let mut wait_for = |island: &Receiver<Report>| loop {
            if watched.elapsed() >= WATCH_EVERY {
                watched = Instant::now();
                self.overall().map(&mut watch);
            }
            match island.recv_timeout(WATCH_EVERY) {
                Err(RecvTimeoutError::Timeout) => {}
                report => return report.inspect_err(|_| self.halt()).ok(),
            }
        };
        loop {
            let round = reports.iter().map(&mut wait_for).collect::<Option<Vec<_>>>()?;
            if let Status::Stopped(reason) = Status::of_run(round.iter().map(|report| report.status)) {
                return Some(reason);
            }
            let migrants: Arc<[Migrant]> = round.into_iter().filter_map(|report| report.emigrant).collect();
            for harbour in &harbours {
                harbour.send(Arc::clone(&migrants)).ok()?;
            }
        }
    }

    fn halt(&self) {
        self.halt.store(true, Ordering::Relaxed);
    }

    fn halted(&self) -> bool {
        self.halt.load(Ordering::Relaxed) || interrupt::requested()
    }

    fn post(&self, island: u32, progress: Progress) {
        *self.progress[island as usize].lock().unwrap_or_else(PoisonError::into_inner) = Some(progress);
    }

    /// The leading island's progress, with the iterations of all and the latest clock.
    fn overall(&self) -> Option<Progress> {
        let posted =
            self.progress.iter().filter_map(|slot| *slot.lock().unwrap_or_else(PoisonError::into_inner));
        posted.reduce(|a, b| {
            let mut leader = if b.now.best < a.now.best { b } else { a };
            leader.now.iterations = a.now.iterations + b.now.iterations;
            leader.now.seconds = a.now.seconds.max(b.now.seconds);
            leader
        })
    }
}
