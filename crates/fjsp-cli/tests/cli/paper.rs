//! The quality that the paper's annealer must reach with Table 2's presets.

use crate::support::{Lab, shared};
use std::fs;

/// Table 3's name, lower bound, best and average for each instance.
fn table_3(paper: &str) -> Vec<(&str, f64, f64, f64)> {
    let table = paper.split_once("Table 3: ").unwrap().1.split_once("Table 4: ").unwrap().0;
    let rows =
        table.lines().map(|line| line.split('\t').collect::<Vec<_>>()).filter(|row| row[0].contains("FJS"));
    let number = |cell: &str| cell.trim_start_matches('(').split(',').next().unwrap().parse().unwrap();
    rows.map(|row| (row[0], number(row[2]), number(row[3]), number(row[4]))).collect()
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

#[test]
fn ten_runs_of_each_preset_match_the_papers_results() {
    let Some(paper) = shared("paper/paper.txt") else { return };
    let (lab, paper) = (Lab::new(), fs::read_to_string(paper).unwrap());
    let (mut errors, mut excesses) = (Vec::new(), Vec::new());
    for (name, bound, published_best, published_mean) in table_3(&paper) {
        let start = |seed| {
            lab.command(&format!("solve {name} -a paper --preset {name} --seed {seed} --json")).spawn()
        };
        let runs: Vec<_> = (1..=10).map(|seed| start(seed).unwrap()).collect();
        let makespan = |run| crate::support::Ran::from(run).json()["makespan"].as_f64().unwrap();
        let makespans: Vec<_> = runs.into_iter().map(makespan).collect();
        errors.push(100.0 * (makespans.iter().copied().fold(f64::MAX, f64::min) - bound) / bound);
        if name.starts_with("SFJS") {
            assert_eq!(makespans, [published_best; 10], "{name}");
        } else {
            excesses.push(100.0 * (mean(&makespans) - published_mean) / published_mean);
        }
    }
    assert_eq!((errors.len(), excesses.len()), (20, 10));
    println!("MRE {:.2}, MFJS averages {:+.2}% from the paper's", mean(&errors), mean(&excesses));
    assert!(mean(&errors) <= 14.47, "{errors:?}");
    assert!(mean(&excesses) <= 1.0, "{excesses:?}");
}
