//! Every setting of the paper.

use super::settings::{Setting, options};
use crate::state::{form::Field, use_app};
use crate::views::controls::SelectField;
use crate::views::words::grouped;
use fjsp_core::paper::{Cooling, Parameters};
use leptos::prelude::*;

const FITTED: &str = "fitted";
const OWN: &str = "own";

#[component]
pub(super) fn PaperForm() -> impl IntoView {
    let form = use_app().form;
    let laws = options(Cooling::ALL.iter().map(|law| (law.name(), law.name())));
    let moves = move || form.parameters().map(|chosen| format!("{} moves in all.", grouped(chosen.moves())));
    view! {
        <Preset />
        <Setting field=Field::Population help="Schedules built at the start. The best one is annealed." />
        <Setting
            field=Field::RuleOne
            help="The share of them whose machines rule 1 picks: quickest first. Rule 2 goes job by job."
        />
        <Setting
            field=Field::InitialTemperature
            symbol="T_0"
            placeholder="estimated"
            help="The hotter, the more bad moves are taken. If empty, the paper's Eq. 2 estimates it."
        />
        <Setting field=Field::FinalTemperature symbol="T_f" help="Near 0, hardly any bad move is taken." />
        <SelectField
            label="Cooling"
            symbol="T_i"
            value=form.cooling
            options=laws
            help="How the temperature falls. The paper's is linear (Eq. 1)."
        />
        <Setting field=Field::Stages symbol="N" help="The number of temperatures on the way down." />
        <Setting field=Field::MovesPerStage symbol="nt" help="The changes tried at each temperature." />
        <Setting
            field=Field::Structures
            symbol="NSS"
            inputmode="text"
            help="The kinds of move, used in turn. se2 swaps 2 operations with their neighbours in the \
                list (k max); as1 moves 1 to another machine (A max)."
        />
        <p class="help">{moves}</p>
    }
}

/// Names the preset that the fields hold, and fills them with the one that is chosen.
#[component]
fn Preset() -> impl IntoView {
    let form = use_app().form;
    let parameters =
        move |name: &str| if name == FITTED { Some(form.fitted.get()) } else { Parameters::preset(name) };
    let names = || [FITTED].into_iter().chain(Parameters::preset_names());
    let held = Memo::new(move |_| {
        let held = form.parameters();
        names().find(|name| held.is_some() && parameters(name) == held).unwrap_or(OWN)
    });
    let chosen = RwSignal::new(held.get_untracked().to_owned());
    let fill = move |name: &String| {
        parameters(name).filter(|_| held.get() != name).inspect(|preset| form.fill_paper(preset));
    };
    Effect::watch(move || held.get(), move |&name, _, _| chosen.set(name.to_owned()), false);
    Effect::watch(move || chosen.get(), move |name, _, _| untrack(|| fill(name)), false);
    let rows =
        Parameters::preset_names().map(|name| (name.to_owned(), format!("Table 2: {}", name.to_uppercase())));
    let mut presets = options([(FITTED, "Fitted to this shop"), (OWN, "Your own")].into_iter());
    presets.extend(rows);
    view! {
        <SelectField
            label="Preset"
            value=chosen
            options=presets
            help="Values that follow from the shop's size, or the paper's for one of its instances."
        />
    }
}
