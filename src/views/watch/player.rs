//! Drives a replay from animation frames, a few milliseconds at a time.

use crate::browser::now;
use fjsp_classroom::{Metronome, Replay, Speed};
use leptos::prelude::*;

/// The seconds of a frame that go to the annealer. The rest keeps the page responsive.
const BUDGET: f64 = 0.008;
/// The least seconds between two pictures while the replay is on its way.
const PICTURE_INTERVAL: f64 = 0.09;

/// It must outlive its frames, so make it in [`App::keep`](crate::state::App::keep).
#[derive(Clone, Copy)]
pub struct Player {
    pub speed: RwSignal<Speed>,
    playing: RwSignal<bool>,
    /// Changes without notice; its readers are told when there is a picture to draw.
    replay: RwSignal<Replay>,
    clock: StoredValue<Clock>,
}

#[derive(Default)]
struct Clock {
    metronome: Metronome,
    frame_requested: bool,
    pictured_at: f64,
    is_stale: bool,
}

impl Player {
    pub fn new(replay: Replay) -> Self {
        let player = Self {
            speed: RwSignal::default(),
            playing: RwSignal::default(),
            replay: RwSignal::new(replay),
            clock: StoredValue::default(),
        };
        player.seek(|_| 0);
        player
    }

    /// Takes up another run. The same run keeps its place.
    pub fn load(self, replay: Replay) {
        if !self.replay.read_untracked().is_same_run(&replay) {
            self.replay.set(replay);
            self.seek(|_| 0);
        }
    }

    pub fn read<T>(self, read: impl FnOnce(&Replay) -> T) -> T {
        read(&self.replay.read())
    }

    pub fn memo<T: PartialEq + Send + Sync + 'static>(self, read: fn(&Replay) -> T) -> Signal<T> {
        Memo::new(move |_| self.read(read)).into()
    }

    /// Goes a step from where it is heading, so that quick presses add up; but if it is going on by
    /// itself, from here.
    pub fn step(self, target: fn(&Replay) -> u64) {
        if self.playing.get_untracked() || self.replay.read_untracked().is_rushing() {
            self.pause();
        }
        self.seek(target);
    }

    /// Whether it is playing, or on a long way to a move.
    pub fn is_active(self) -> bool {
        self.playing.get() || self.read(|replay| replay.is_busy() && replay.annealer().has_started())
    }

    /// The seconds for which the shown move may be animated.
    pub fn glide(self) -> f64 {
        if self.playing.get() {
            self.speed.get().glide()
        } else if self.read(Replay::is_busy) {
            0.0
        } else {
            Speed::default().glide()
        }
    }

    /// Stops playing, and goes to the move that `target` names.
    pub fn seek(self, target: impl FnOnce(&Replay) -> u64) {
        self.playing.set(false);
        self.replay.update_untracked(|replay| replay.seek(target(replay)));
        self.clock.update_value(|clock| (clock.is_stale, clock.pictured_at) = (true, now()));
        self.advance();
    }

    /// A run that has ended starts over.
    pub fn play(self) {
        if self.replay.read_untracked().stop_reason().is_some() {
            self.seek(|_| 0);
        }
        self.clock.write_value().metronome = Metronome::default();
        self.playing.set(true);
        self.advance();
    }

    pub fn pause(self) {
        self.seek(Replay::moves);
    }

    /// Changes the speed, and forgets the moves that the old one had asked for.
    pub fn set_speed(self, speed: Speed) {
        self.speed.set(speed);
        if self.playing.get_untracked() {
            self.replay.update_untracked(|replay| replay.seek(replay.moves()));
        }
    }

    fn advance(self) {
        let (began, mut playing) = (now(), self.playing.get_untracked());
        let (mut clock, mut replay) = (self.clock.write_value(), self.replay.write_untracked());
        let due = if playing { clock.metronome.due(self.speed.get_untracked(), began) } else { 0 };
        if due > 0 {
            // Counting from where it stands drops the moves that a slow device had no time for.
            let target = replay.moves().saturating_add(due);
            replay.seek(target);
        }
        while replay.is_busy() && now() - began < BUDGET {
            replay.work();
            clock.is_stale = true;
        }
        playing &= replay.stop_reason().is_none();
        let goes_on = playing || replay.is_busy();
        let is_pictured = clock.is_stale && (!goes_on || now() - clock.pictured_at >= PICTURE_INTERVAL);
        if is_pictured {
            (clock.is_stale, clock.pictured_at) = (false, now());
        }
        let needs_frame = goes_on && !std::mem::replace(&mut clock.frame_requested, true);
        drop((clock, replay));

        if playing != self.playing.get_untracked() {
            self.playing.set(playing);
        }
        if is_pictured {
            self.replay.notify();
        }
        if needs_frame {
            request_animation_frame(move || {
                self.clock.write_value().frame_requested = false;
                self.advance();
            });
        }
    }
}
