//! Stepping, seeking, and what is said and charted of a move.

use crate::{example, go, run};
use fjsp_charts::Chart;
use fjsp_classroom::{Line, Narration, Pair, Replay, plots};
use fjsp_core::paper::{Cooling, Parameters, Verdict};
use fjsp_core::{Algorithm, Draft, Instance, JobDraft, OperationDraft, Settings, StopReason, Time};
use std::collections::BTreeSet;

/// 30 stages of 50 moves.
fn short(instance: &Instance, seed: u64) -> Settings {
    let mut parameters = Parameters::for_instance(instance);
    (parameters.population, parameters.moves_per_stage, parameters.stages) = (1 + seed as u32 % 3, 50, 30);
    parameters.cooling = Cooling::ALL[seed as usize % Cooling::ALL.len()];
    let mut settings = Settings::new(Algorithm::Paper);
    (settings.seed, settings.paper) = (seed, Some(parameters));
    settings
}

fn bakery() -> Replay {
    let instance = example("bakery");
    let mut replay = Replay::new(&instance, &short(&instance, 2)).unwrap();
    go(&mut replay, 0);
    replay
}

/// Jobs of one operation, all on one machine.
fn queue(jobs: usize) -> Instance {
    let job = JobDraft::new("", vec![OperationDraft::whole("", &[(0, 2)])]);
    Instance::new(Draft::new("", vec![String::new()], vec![job; jobs])).unwrap()
}

#[test]
fn stepping_to_the_end_gives_exactly_the_result_of_run() {
    let mut reasons = BTreeSet::new();
    for instance in [example("bakery"), example("table1"), example("cafe"), queue(1)] {
        for seed in 1..=9 {
            let mut settings = short(&instance, seed);
            settings.iterations = (seed == 4).then_some(777);
            settings.target = (seed >= 8).then(|| run(&instance, &settings).0.best().makespan());
            let (search, reason) = run(&instance, &settings);
            reasons.insert(reason);

            let ways: [fn(&Replay) -> u64; 3] = [|it| it.moves() + 1, Replay::next_stage_end, |_| u64::MAX];
            for way in ways {
                let mut replay = Replay::new(&instance, &settings).unwrap();
                while replay.stop_reason().is_none() {
                    let target = way(&replay);
                    go(&mut replay, target);
                }
                assert_eq!(replay.annealer().best().decode(&instance), search.best(), "seed {seed}");
                assert_eq!(
                    (replay.moves(), replay.stop_reason()),
                    (search.progress().now.iterations, Some(reason))
                );
                assert_eq!(replay.last_step().is_some(), replay.moves() > 0);
            }
        }
    }
    let all = [StopReason::Optimal, StopReason::Target, StopReason::Finished, StopReason::IterationLimit];
    assert_eq!(reasons, all.into());
}

#[test]
fn the_default_settings_too_give_the_result_of_run() {
    let (instance, mut settings) = (example("bakery"), Settings::new(Algorithm::Memetic));
    settings.seed = 7;
    let mut replay = Replay::new(&instance, &settings).unwrap();
    go(&mut replay, u64::MAX);
    settings.algorithm = Algorithm::Paper;
    assert_eq!(replay.settings(), &settings);
    assert_eq!(replay.annealer().best().decode(&instance), run(&instance, &settings).0.best());
}

#[test]
fn any_way_to_a_move_shows_the_same_move() {
    let mut replay = bakery();
    let shown = |replay: &Replay| {
        (replay.last_step().cloned(), replay.annealer().current().clone(), Narration::of(replay))
    };
    let mut forwards = Vec::new();
    for moves in 0..=1_500 {
        go(&mut replay, moves);
        forwards.push(shown(&replay));
    }
    let history = replay.record().history();
    for moves in (0..=1_500).rev().chain((0..300).map(|jump| jump * 613 % 1_501)) {
        go(&mut replay, moves);
        assert!(shown(&replay) == forwards[moves as usize], "move {moves}");
    }
    assert_eq!(replay.record().history(), history);
}

#[test]
fn a_point_of_the_curve_leads_to_the_schedule_that_it_plots() {
    let mut replay = bakery();
    go(&mut replay, u64::MAX);
    for sample in replay.record().history() {
        go(&mut replay, sample.iterations);
        assert_eq!(replay.annealer().current().decode(replay.instance()).makespan(), sample.current);
    }
}

#[test]
fn an_early_end_is_reached_however_often_the_goal_is_renewed() {
    let instance = example("bakery");
    for seed in 1..=20 {
        let mut settings = short(&instance, seed);
        settings.target = Some(run(&instance, &settings).0.best().makespan());
        let mut replay = Replay::new(&instance, &settings).unwrap();
        for _ in 0..2 {
            go(&mut replay, 0);
            for _ in 0..10 {
                replay.seek(u64::MAX);
                replay.work();
            }
            assert_eq!(replay.stop_reason(), Some(StopReason::Target));
            assert_eq!(replay.last_step().is_some(), replay.moves() > 0, "seed {seed}");
        }
    }
}

#[test]
fn the_charts_the_listing_and_the_tallies_agree_with_each_move() {
    let mut replay = bakery();
    assert_eq!(Line::trail(&replay), [Line::Start]);
    assert!(Pair::of(&replay).is_waiting);
    let (mut branches, mut accepted, mut better_by_structure) = (Vec::new(), [[0; 3]; 30], [0; 4]);
    for moves in 1..1_500 {
        go(&mut replay, moves);
        let (step, pair, trail) = (replay.last_step().unwrap(), Pair::of(&replay), Line::trail(&replay));
        let (tried, decision) = (step.tried, step.tried.decision);
        let makespans = [&pair.before, &pair.after].map(|list| list.decode(&pair.instance).makespan());
        assert_eq!(makespans, [tried.before, tried.after]);
        assert_eq!(pair.changed.is_empty(), pair.before == pair.after);
        if step.delta() > Time::ZERO {
            assert!(
                (decision.probability - (-step.delta().as_f64() / tried.temperature).exp()).abs() < 1e-12
            );
        }

        assert_eq!(trail[2] == Line::Reject, !decision.accepted);
        assert_eq!(trail.last() == Some(&Line::HandOver), moves % 50 == 0);
        if step.stage_end.is_none() {
            assert_eq!(
                replay.annealer().current(),
                if decision.accepted { &pair.after } else { &pair.before }
            );
        }
        branches.push(trail[2]);
        accepted[replay.stage() as usize - 1][decision.verdict as usize] += u64::from(decision.accepted);
        better_by_structure[tried.structure_index] += u64::from(decision.verdict == Verdict::Better);
    }
    assert!(
        [Line::Better, Line::Equal, Line::Worse, Line::Reject].iter().all(|line| branches.contains(line))
    );

    let kinds = [Verdict::Better, Verdict::Equal, Verdict::Worse];
    let by_stage: Vec<_> =
        replay.record().by_stage().map(|(_, tally)| kinds.map(|kind| tally.accepted(kind))).collect();
    assert_eq!(by_stage, accepted);
    let by_structure = replay.record().by_structure().iter().map(|tally| tally.accepted(Verdict::Better));
    assert_eq!(by_structure.collect::<Vec<_>>(), better_by_structure);

    go(&mut replay, 1_500);
    assert_eq!(Line::trail(&replay).last(), Some(&Line::Return));
    assert!(Narration::of(&replay).sequel.ends_with(&replay.last_step().unwrap().verdict()[1..]));
    assert_eq!(&Pair::of(&replay).after, replay.annealer().best());
}

#[test]
fn a_long_run_is_tallied_stage_by_stage_at_first_and_in_groups_later() {
    let instance = example("bakery");
    let mut settings = short(&instance, 1);
    settings.paper.as_mut().unwrap().stages = 100_000;
    let mut replay = Replay::new(&instance, &settings).unwrap();
    for (stages, group) in [(3, 1), (128, 1), (400, 4)] {
        go(&mut replay, stages * 50);
        let tried: Vec<_> =
            replay.record().by_stage().map(|(first, tally)| (first.into(), tally.tried)).collect();
        let expected: Vec<_> = (0..stages / group).map(|index| (1 + index * group, 50 * group)).collect();
        assert_eq!(tried, expected);
    }
}

#[test]
fn the_narration_names_the_structure_that_comes_next() {
    let mut replay = bakery();
    for moves in 1..49 {
        go(&mut replay, moves);
        let (sequel, used) =
            (Narration::of(&replay).sequel, replay.last_step().unwrap().tried.structure_index);
        go(&mut replay, moves + 1);
        let next = replay.last_step().unwrap().tried.structure_index;
        let named = format!("The next structure is {}.", ["Se 2", "As 1", "Se 8", "As 2"][next]);
        assert_eq!(sequel, if next == used { "The structure stays." } else { &named });
    }
}

#[test]
fn the_cooling_chart_marks_the_law_in_use() {
    let description = plots::cooling(&bakery()).description();
    assert!(
        description.contains("hyperbolic (in use)") && description.contains("linear goes"),
        "{description}"
    );
}

#[test]
fn a_run_that_ends_in_its_population_says_so_and_can_be_charted() {
    let mut replay = Replay::new(&queue(3), &Settings::new(Algorithm::Paper)).unwrap();
    go(&mut replay, 5);
    assert_eq!(Narration::of(&replay).sentence, "The run ends: 6 equals the lower bound, so it is optimal.");
    for plot in [plots::convergence, plots::acceptance, plots::structures, plots::cooling, plots::population]
    {
        assert!(!plot(&replay).svg().contains("NaN"));
    }
}

#[test]
fn what_cannot_be_watched_is_refused_with_the_cause() {
    let mut settings = Settings::new(Algorithm::Paper);
    assert!(Replay::new(&queue(Replay::MAX_OPERATIONS), &settings).is_ok());
    assert!(
        Replay::new(&queue(Replay::MAX_OPERATIONS + 1), &settings).unwrap_err().contains("1001 operations")
    );
    settings.iterations = Some(0);
    assert!(Replay::new(&queue(1), &settings).unwrap_err().contains("iterations must be"));
}
