//! Lesson 4: the same run at the temperatures that the student chooses.

use super::guide::Sitting;
use crate::state::use_app;
use crate::views::charts::PlotChart;
use crate::views::watch::{Counters, Gauge, PlayButton, Player, PlotPanel};
use fjsp_classroom::lessons::temperature::{Attempts, TEMPERATURES, replay};
use fjsp_classroom::{Speed, plots};
use leptos::prelude::*;

#[derive(Clone, Copy)]
struct Oven {
    player: Player,
    /// An index into [`TEMPERATURES`].
    notch: RwSignal<usize>,
}

impl Oven {
    fn new() -> Self {
        let player = Player::new(replay(TEMPERATURES[0]));
        player.set_speed(Speed::BRISK);
        Self { player, notch: RwSignal::new(0) }
    }

    fn turn(self, notch: usize) {
        self.notch.set(notch);
        self.player.load(replay(TEMPERATURES[notch]));
    }
}

pub(super) fn lesson() -> AnyView {
    let (sitting, oven) = (Sitting::<Attempts>::resume(), use_app().keep(Oven::new));
    on_cleanup(move || oven.player.pause());
    let clear = move || {
        oven.turn(0);
        oven.player.seek(|_| 0);
    };
    sitting.view(clear, move || stage(sitting.work, oven))
}

fn stage(work: RwSignal<Attempts>, oven: Oven) -> AnyView {
    let player = oven.player;
    Effect::new(move || player.read(|replay| work.write().note(replay)));
    let choice = move |notch: usize| {
        view! {
            <button class="small" aria-pressed=move || (oven.notch.get() == notch).to_string() on:click=move |_| oven.turn(notch)>
                {TEMPERATURES[notch]}
            </button>
        }
    };
    view! {
        <section class="panel" aria-label="The run">
            <div class="row lesson-controls">
                <div class="row lesson-choices" role="group" aria-label="Initial temperature T₀">
                    <strong aria-hidden="true">"T₀"</strong>
                    {(0..TEMPERATURES.len()).map(choice).collect_view()}
                </div>
                <PlayButton player label="Anneal"/>
                <span class="spacer"></span>
                <Counters player/>
            </div>
            <PlotChart plot=player.memo(plots::convergence)/>
        </section>
        <div class="lesson-columns">
            <section class="panel plot-panel" aria-label="The decision" data-fast="">
                <h3>"The latest move"</h3>
                <Gauge player/>
            </section>
            <PlotPanel plot=player.memo(plots::acceptance) help=""/>
            <PlotPanel plot=Memo::new(move |_| work.read().plot()) help=""/>
        </div>
    }
    .into_any()
}
